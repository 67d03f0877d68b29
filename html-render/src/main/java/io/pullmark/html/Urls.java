package io.pullmark.html;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-encodes link destinations. */
final class Urls {
  private static final String HEX_DIGITS = "0123456789ABCDEF";

  /** Has an entry for every char, so that a test is one load with no bounds check. */
  private static final boolean[] KEPT = new boolean[Character.MAX_VALUE + 1];

  /** A URL up to the end of an IPv6 host, whose brackets are syntax (RFC 3986 section 3.2.2). */
  private static final Pattern IP_LITERAL =
      Pattern.compile(
          "(?:[A-Za-z][A-Za-z0-9+.-]*+:)?//(?:[^/?#@\\[]*+@)?(\\[\\p{XDigit}*+:[\\p{XDigit}:.]++\\])");

  static {
    for (char c = 0; c < 128; c++) {
      KEPT[c] = Character.isLetterOrDigit(c) || "-._~:/?#@!$&'()*+,;=".indexOf(c) >= 0;
    }
  }

  private Urls() {}

  /** Encodes what a URL can't hold, and leaves what is encoded already. */
  static String encode(String url) {
    int at = 0;
    while (at < url.length() && isKept(url, at)) {
      at++;
    }
    if (at == url.length()) {
      return url;
    }
    if (url.charAt(at) == '[') {
      Matcher authority = IP_LITERAL.matcher(url);
      at = authority.lookingAt() && authority.start(1) == at ? authority.end() : at;
    }
    StringBuilder encoded = new StringBuilder(url.length() + 16).append(url, 0, at);
    while (at < url.length()) {
      int codePoint = url.codePointAt(at);
      if (isKept(url, at)) {
        encoded.append((char) codePoint);
      } else {
        appendEncoded(encoded, codePoint);
      }
      at += Character.charCount(codePoint);
    }
    return encoded.toString();
  }

  private static boolean isKept(String url, int at) {
    char c = url.charAt(at);
    return KEPT[c] || (c == '%' && isHexDigit(url, at + 1) && isHexDigit(url, at + 2));
  }

  private static boolean isHexDigit(String url, int at) {
    return at < url.length() && url.charAt(at) < 128 && Character.digit(url.charAt(at), 16) >= 0;
  }

  private static void appendEncoded(StringBuilder encoded, int codePoint) {
    boolean halfAPair = Character.getType(codePoint) == Character.SURROGATE;
    String character = halfAPair ? "\uFFFD" : Character.toString(codePoint);
    for (byte b : character.getBytes(StandardCharsets.UTF_8)) {
      encoded
          .append('%')
          .append(HEX_DIGITS.charAt((b >> 4) & 0xF))
          .append(HEX_DIGITS.charAt(b & 0xF));
    }
  }
}
