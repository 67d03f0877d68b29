package io.pullmark.live;

import io.pullmark.options.Extension;
import io.pullmark.source.Settings;
import io.pullmark.text.Chars;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether a preview shows a line that hasn't ended. A line that so far holds only block
 * markers could become several things, so it waits: a lone {@code -} may be an underline or an
 * item.
 */
final class PartialLine {
  private static final String CONTAINER_MARKERS = "(?:[ \t>]|(?:[-+*]|[0-9]{1,9}[.)])[ \t])*+";
  private static final String BLOCK_MARKERS =
      "[-=*_+#|: \t]*+|[0-9]{1,9}[.)]?|``?|~~?|```++[^`]*+|~~~.*+|\\[(?:[ xX]\\]?)?";
  private static final String LINK_DEFINITION =
      "\\[[^\\]^][^\\]]*+\\]:[ \t]*+\\S*+[ \t]*+(?:[\"'(].*+)?";

  private static final Pattern UNDECIDED =
      Pattern.compile(CONTAINER_MARKERS + "(?:" + BLOCK_MARKERS + "|" + LINK_DEFINITION + ")");

  private static final Pattern MARKERS = Pattern.compile(CONTAINER_MARKERS);
  private static final Pattern CLOSING_FENCE = Pattern.compile("[ \t>]*+(?:`*+|~*+)");

  /** The callback decides about a quote's marker once, and needs the whole line for it. */
  private static final Pattern QUOTE_MARKER = Pattern.compile(CONTAINER_MARKERS + "\\[!");

  private PartialLine() {}

  static String visiblePart(String line, boolean inFencedCode, Settings settings) {
    boolean quoteKinds = settings.has(Extension.BLOCK_QUOTE_KINDS);
    boolean halfAPair =
        !line.isEmpty() && Character.isHighSurrogate(line.charAt(line.length() - 1));
    String visible = halfAPair ? line.substring(0, line.length() - 1) : line;
    if (!inFencedCode && mayStartCustomBlock(visible, settings.blockSyntaxes().triggers())) {
      return "";
    } else if (visible.isEmpty()
        || visible.endsWith("\r")
        || Chars.isAsciiLetter(visible.charAt(0))) {
      return visible;
    }
    boolean waits =
        inFencedCode
            ? CLOSING_FENCE.matcher(visible).matches()
            : UNDECIDED.matcher(visible).matches() || (quoteKinds && opensMarkedQuote(visible));
    return waits ? "" : visible;
  }

  /** A block syntax is shown only whole lines. Any of the line's markers may be its trigger. */
  private static boolean mayStartCustomBlock(String line, String triggers) {
    Matcher markers = MARKERS.matcher(line);
    int content = !triggers.isEmpty() && markers.lookingAt() ? markers.end() : -1;
    for (int at = 0; at <= content && at < line.length(); at++) {
      if (triggers.indexOf(line.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean opensMarkedQuote(String line) {
    int marker = line.indexOf("[!");
    return marker > 0
        && line.lastIndexOf('>', marker) >= 0
        && QUOTE_MARKER.matcher(line).lookingAt();
  }
}
