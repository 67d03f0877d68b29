package io.pullmark.site.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.site.files.MediaTypes;
import java.io.IOException;
import java.io.OutputStream;

/** The answer to one request, after which the connection is closed. */
final class HttpResponse {
  enum Status {
    OK("200 OK"),
    PARTIAL_CONTENT("206 Partial Content"),
    FOUND("302 Found"),
    BAD_REQUEST("400 Bad Request"),
    FORBIDDEN("403 Forbidden"),
    NOT_FOUND("404 Not Found"),
    METHOD_NOT_ALLOWED("405 Method Not Allowed"),
    RANGE_NOT_SATISFIABLE("416 Range Not Satisfiable");

    private final String text;

    Status(String text) {
      this.text = text;
    }
  }

  private final OutputStream out;
  private final boolean hasBody;
  private final StringBuilder headers = new StringBuilder();

  HttpResponse(OutputStream out, boolean hasBody) {
    this.out = out;
    this.hasBody = hasBody;
    header("Cache-Control", "no-store");
    header("Connection", "close");
  }

  /** Tells whether a body follows the headers, which it doesn't for HEAD. */
  boolean hasBody() {
    return hasBody;
  }

  /** Adds a header. A value that comes from the request must be percent-encoded. */
  void header(String name, Object value) {
    headers.append(name).append(": ").append(value).append("\r\n");
  }

  /** Sends the headers, and returns the stream for the body. */
  OutputStream start(Status status, String type) throws IOException {
    header("Content-Type", type);
    out.write(("HTTP/1.1 " + status.text + "\r\n" + headers + "\r\n").getBytes(US_ASCII));
    return hasBody ? out : OutputStream.nullOutputStream();
  }

  void sendMessage(Status status, String html) throws IOException {
    byte[] body = ("<!doctype html>\n<p>" + html).getBytes(UTF_8);
    header("Content-Length", body.length);
    start(status, MediaTypes.of(".html")).write(body);
  }
}
