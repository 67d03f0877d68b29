package io.pullmark.engine;

import io.pullmark.text.Chars;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides how much of a line that hasn't ended a preview shows. A line that so far holds only block
 * markers could become several things, so it waits: a lone {@code -} may be an underline or an
 * item.
 */
final class PartialLine {
  private static final String CONTAINER_MARKERS = "(?:[ \t>]|(?:[-+*]|[0-9]{1,9}[.)])[ \t])*+";

  private static final Pattern UNDECIDED =
      Pattern.compile(CONTAINER_MARKERS + "(?:[-=*_+#|: \t]*+|[0-9]{1,9}[.)]?|``?|~~?|\\[[ xX]?)");

  private static final Pattern CLOSING_FENCE = Pattern.compile("[ \t>]*+(?:`*+|~*+)");

  /** The callback decides about a quote's marker once, and needs the whole line for it. */
  private static final Pattern QUOTE_MARKER = Pattern.compile(">[ \t]*+\\[!");

  private PartialLine() {}

  static String visiblePart(String line, boolean inFencedCode, boolean quoteKinds) {
    if (line.isEmpty() || line.endsWith("\r")) {
      return quoteKinds && line.contains("[!") ? "" : line;
    }
    boolean halfAPair = Character.isHighSurrogate(line.charAt(line.length() - 1));
    String visible = halfAPair ? line.substring(0, line.length() - 1) : line;
    if (quoteKinds && visible.contains("[!")) {
      Matcher marker = QUOTE_MARKER.matcher(visible);
      visible = marker.find() ? visible.substring(0, marker.start()) : visible;
    }
    if (visible.isEmpty() || Chars.isAsciiLetter(visible.charAt(0))) {
      return visible;
    }
    return (inFencedCode ? CLOSING_FENCE : UNDECIDED).matcher(visible).matches() ? "" : visible;
  }
}
