package io.pullmark.html;

import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Applies the rules for URLs to each candidate of a {@code srcset} (HTML, section 4.8.4.2). */
final class SourceSets {
  private static final String SPACE = " \t\n\r\f";
  private static final Pattern DESCRIPTOR = Pattern.compile("([0-9.]++[wx])?");

  private SourceSets() {}

  /** Returns the candidates that have an allowed URL, and a width, a density or neither. */
  static String allowed(String srcset, HtmlConfig.Builder settings, ElementIds ids) {
    StringJoiner kept = new StringJoiner(", ");
    int at = skip(srcset, 0, SPACE + ",", true);
    while (at < srcset.length()) {
      int urlEnd = skip(srcset, at, SPACE, false);
      while (srcset.charAt(urlEnd - 1) == ',') {
        urlEnd--;
      }
      int end = skip(srcset, urlEnd, ",", false);
      String url = UrlPolicy.apply(srcset.substring(at, urlEnd), settings, ids);
      String descriptor = srcset.substring(urlEnd, end).trim();
      if (url != null && DESCRIPTOR.matcher(descriptor).matches()) {
        kept.add(descriptor.isEmpty() ? url : url + " " + descriptor);
      }
      at = skip(srcset, end, SPACE + ",", true);
    }
    return kept.toString();
  }

  private static int skip(String text, int start, String chars, boolean among) {
    int at = start;
    while (at < text.length() && (chars.indexOf(text.charAt(at)) >= 0) == among) {
      at++;
    }
    return at;
  }
}
