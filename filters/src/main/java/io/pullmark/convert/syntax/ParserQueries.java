package io.pullmark.convert.syntax;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.options.Limits;
import io.pullmark.text.Strings;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Asks the parser how it reads a piece of Markdown that can't be escaped. That keeps the grammars
 * of HTML blocks, addresses and maths in one place.
 */
public final class ParserQueries {
  /** What ends an HTML block (section 4.6). */
  public enum HtmlEnd {
    LAST_LINE,
    BLANK_LINE,
    NEVER
  }

  /** Deeper than the parser tells brace groups apart. */
  private static final int MAX_BRACES = 64;

  private static final Parser PARSER =
      Parser.builder()
          .enable(Extension.AUTOLINKS, Extension.MATH)
          .limits(Limits.defaults().withMaxNesting(Integer.MAX_VALUE))
          .build();

  private static final Pattern MAY_STAY_OPEN =
      Pattern.compile("<[!?]|<(?i:pre|script|style|textarea)");

  private ParserQueries() {}

  /** Only a comment or the like, or an element of raw text, goes on past a blank line. */
  public static boolean leavesHtmlOpen(String html) {
    String block = Strings.strip(html);
    if (block.startsWith("<!--") && block.indexOf("-->") == block.length() - "-->".length()) {
      return false;
    }
    boolean mayStayOpen = block.contains("```") || block.contains("~~~");
    for (int at = block.indexOf('<'); at >= 0 && !mayStayOpen; at = block.indexOf('<', at + 1)) {
      mayStayOpen = MAY_STAY_OPEN.matcher(block).region(at, block.length()).lookingAt();
    }
    return mayStayOpen && htmlEnd(html) == HtmlEnd.NEVER;
  }

  public static boolean startsHtmlBlock(String markdown) {
    return hasHtmlBlock(firstLine(markdown));
  }

  /** Returns whether the first line starts an HTML block even straight after a line of text. */
  public static boolean interruptsParagraph(String markdown) {
    return hasHtmlBlock("text\n" + firstLine(markdown));
  }

  public static HtmlEnd htmlEnd(String html) {
    int rulesLeft = 0;
    for (Event event :
        PARSER.parse(LiteralSpelling.terminated(Strings.stripLeading(html)) + "***\n\n***")) {
      rulesLeft = event instanceof Event.Rule ? rulesLeft + 1 : 0;
    }
    return rulesLeft == 0 ? HtmlEnd.NEVER : rulesLeft == 1 ? HtmlEnd.BLANK_LINE : HtmlEnd.LAST_LINE;
  }

  /** Returns whether the Markdown is just one link, with this text and destination. */
  public static boolean isLink(String markdown, String text, String destination) {
    List<Event> events = PARSER.parse("a " + markdown).toList(); // Where it can't start a block.
    return events.size() == 6
        && events.get(1).equals(new Event.Text("a "))
        && events.get(2) instanceof Event.Start start
        && start.tag() instanceof Tag.Link link
        && link.destination().equals(destination)
        && events.get(3).equals(new Event.Text(text));
  }

  /** Returns whether the Markdown is just one formula, within a number of braces. */
  public static boolean isMath(String markdown, int openBraces) {
    // Braces count from the first dollar on.
    String before = "$ " + Strings.repeat("{", Math.min(openBraces, MAX_BRACES));
    List<Event> events = PARSER.parse(before + LiteralSpelling.oneLine(markdown)).toList();
    return events.size() == 4
        && events.get(1).equals(new Event.Text(before))
        && (events.get(2) instanceof Event.InlineMath
            || events.get(2) instanceof Event.DisplayMath);
  }

  private static boolean hasHtmlBlock(String markdown) {
    boolean found = false;
    for (Event event : PARSER.parse(markdown)) {
      found |= event instanceof Event.Html; // Only a parser that gets to the end is used again.
    }
    return found;
  }

  /** The indentation goes: a tab that is narrow within a container would start code here. */
  private static String firstLine(String text) {
    return Strings.stripLeading(Strings.firstLine(text));
  }
}
