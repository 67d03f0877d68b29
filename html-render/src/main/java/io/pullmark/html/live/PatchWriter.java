package io.pullmark.html.live;

import java.util.List;

/** Keeps the HTML of a live page, and writes each change to it as a patch. See docs/live.md. */
public final class PatchWriter {
  private static final int VERSION = 1;
  private static final String HEX_DIGITS = "0123456789abcdef";

  private final StringBuilder html = new StringBuilder();
  private long number;

  /** Replaces the HTML from an index on, and returns the patch, or nothing if it is the same. */
  public String replaceFrom(int start, String replacement) {
    List<HtmlDiff.Edit> edits = HtmlDiff.between(html.substring(start), replacement);
    if (edits.isEmpty()) {
      return "";
    }
    html.setLength(start);
    html.append(replacement);
    number++;
    StringBuilder patch = opening().append("\"edits\":[");
    for (HtmlDiff.Edit edit : edits) {
      patch.append('[').append(start + edit.at()).append(',').append(edit.removed()).append(',');
      appendString(patch, edit.inserted()).append("],");
    }
    patch.setLength(patch.length() - 1);
    return patch.append("]}").toString();
  }

  public String snapshot() {
    return appendString(opening().append("\"html\":"), html).append('}').toString();
  }

  public String html() {
    return html.toString();
  }

  private StringBuilder opening() {
    return new StringBuilder("{\"v\":")
        .append(VERSION)
        .append(",\"n\":")
        .append(number)
        .append(',');
  }

  /** It stays on one line, survives any encoding of Unicode, and can't end a script element. */
  private static StringBuilder appendString(StringBuilder json, CharSequence text) {
    json.append('"');
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = at > 0 ? text.charAt(at - 1) : ' ';
      if (c == '"' || c == '\\' || (c == '/' && before == '<')) {
        json.append('\\').append(c);
      } else if (c == '\n') {
        json.append("\\n");
      } else if (needsCode(c) || (c == '!' && before == '<') || isHalfAPair(text, at)) {
        json.append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          json.append(HEX_DIGITS.charAt(c >> shift & 0xF));
        }
      } else {
        json.append(c);
      }
    }
    return json.append('"');
  }

  private static boolean needsCode(char c) {
    return c < ' ' || c == '\u0085' || c == '\u2028' || c == '\u2029';
  }

  private static boolean isHalfAPair(CharSequence text, int at) {
    char c = text.charAt(at);
    return Character.isHighSurrogate(c)
        ? at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1))
        : Character.isLowSurrogate(c)
            && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
  }
}
