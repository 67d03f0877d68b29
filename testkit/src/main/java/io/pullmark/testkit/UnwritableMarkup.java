package io.pullmark.testkit;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The limits of docs/markdown-output.md that concern maths blocks and think blocks. */
public final class UnwritableMarkup {
  private static final Pattern DELIMITER_ON_OWN_LINE =
      Pattern.compile("\n[ \t]*(\\$\\$|\\\\\\[)|\n\n");

  private UnwritableMarkup() {}

  public static boolean isIn(List<Event> events, Parser parser) {
    Set<Extension> on = parser.extensions();
    boolean blocks = on.contains(Extension.STRICT_MATH) || on.contains(Extension.LATEX_MATH);
    boolean inHeading = false;
    for (Event event : events) {
      if (event instanceof Event.Start start && start.tag().isBlock()) {
        inHeading = start.tag() instanceof Tag.Heading;
        if (blocks
            && on.contains(Extension.OLD_FOOTNOTES)
            && start.tag() instanceof Tag.FootnoteDefinition) {
          return true;
        }
      }
      String markup = verbatimText(event);
      if ((on.contains(Extension.THINK_BLOCKS) && markup.contains("</think>"))
          || (blocks && inHeading && event instanceof Event.DisplayMath && markup.contains("\n"))
          || (blocks && !(event instanceof Event.Html) && holdsBlockLine(event, markup))) {
        return true;
      }
    }
    return false;
  }

  /** Blank lines belong in display maths, but its own lines can't open another block. */
  private static boolean holdsBlockLine(Event event, String markup) {
    String lines = event instanceof Event.DisplayMath ? markup.replaceAll("\n+", "\n") : markup;
    return DELIMITER_ON_OWN_LINE.matcher(lines).find();
  }

  private static String verbatimText(Event event) {
    if (event instanceof Event.Code code) {
      return code.code();
    } else if (event instanceof Event.InlineMath math) {
      return math.tex();
    } else if (event instanceof Event.DisplayMath math) {
      return math.tex();
    } else if (event instanceof Event.InlineHtml html) {
      return html.html();
    }
    return event instanceof Event.Html html ? html.html() : "";
  }
}
