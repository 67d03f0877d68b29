package io.pullmark.engine;

import io.pullmark.text.Strings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a preview shows of an HTML block that is still being written. */
final class PartialHtml {
  private static final Pattern HALF_ENTITY = Pattern.compile("&#?\\w*+\n");

  private PartialHtml() {}

  /** Returns it without a last comment, tag or entity that hasn't ended. */
  static String visiblePart(String html) {
    int comment = html.lastIndexOf("<!--");
    boolean inComment = comment >= 0 && html.indexOf("-->", comment + 2) < 0;
    int half = inComment ? comment : html.indexOf('<', html.lastIndexOf('>') + 1);
    Matcher entity =
        HALF_ENTITY.matcher(html).region(Math.max(0, html.lastIndexOf('&')), html.length());
    half = half < 0 && entity.matches() ? entity.start() : half;
    if (half < 0) {
      return html;
    }
    String whole = Strings.stripTrailing(html.substring(0, half));
    return whole.isEmpty() ? "" : whole + "\n";
  }
}
