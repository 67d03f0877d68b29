package io.pullmark.site.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.site.files.UrlPaths;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of an HTTP/1 request (RFC 9112).
 *
 * @param path decoded, without the query; it starts with a slash
 * @param headers by their names in lower case; the values of a repeated one are joined by commas
 */
record HttpRequest(String method, String path, Map<String, String> headers) {
  /** All programs on localhost share their cookies, so a head can be long. */
  private static final int MAX_HEAD_BYTES = 256 * 1024;

  private static final Pattern REQUEST_LINE =
      Pattern.compile(
          "(?<method>\\S++) (?:(?i:http)://(?<host>[^/ ]++))?(?<path>/[^?# ]*+)\\S*+ HTTP/1\\.[0-9]");
  private static final Pattern HEADER = Pattern.compile("(?s)([^:\\s]++):(.*)");

  /** Reads up to the body. A head that is malformed is a {@link ProtocolException}. */
  static HttpRequest read(InputStream in) throws IOException {
    List<String> lines = readHead(in).lines().filter(line -> !line.isEmpty()).toList();
    Matcher first = match(REQUEST_LINE, lines.isEmpty() ? "" : lines.get(0));
    Map<String, String> headers = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      Matcher header = match(HEADER, line);
      String name = header.group(1).toLowerCase(Locale.ROOT);
      headers.merge(name, header.group(2).strip(), (earlier, later) -> earlier + "," + later);
    }
    if (first.group("host") != null) {
      headers.put("host", first.group("host")); // Section 3.2.2.
    }
    return new HttpRequest(first.group("method"), UrlPaths.decode(first.group("path")), headers);
  }

  /** Returns the value of a header, or "" if it wasn't sent. */
  String header(String lowerCaseName) {
    return headers.getOrDefault(lowerCaseName, "");
  }

  private static String readHead(InputStream in) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int lineEnds = 0;
    while (lineEnds < 2) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      } else if (head.size() == MAX_HEAD_BYTES) {
        throw new ProtocolException("This request is too long.");
      } else if (next != '\r') {
        lineEnds = next == '\n' ? lineEnds + 1 : 0;
      }
      head.write(next);
    }
    return head.toString(UTF_8);
  }

  private static Matcher match(Pattern pattern, String line) throws ProtocolException {
    Matcher matcher = pattern.matcher(line);
    if (!matcher.matches()) {
      throw new ProtocolException("This request is malformed.");
    }
    return matcher;
  }
}
