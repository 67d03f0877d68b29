package io.pullmark.oracle;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** commonmark-java as a second opinion, and the places where the spec goes against it. */
public final class Oracle {
  private static final org.commonmark.parser.Parser PARSER =
      org.commonmark.parser.Parser.builder().build();
  private static final org.commonmark.renderer.html.HtmlRenderer RENDERER =
      org.commonmark.renderer.html.HtmlRenderer.builder().percentEncodeUrls(true).build();

  /** Section 4.7: a definition ends its line. The oracle lets a second one follow it there. */
  private static final Pattern TWO_DEFINITIONS =
      Pattern.compile("]:\\s*(<[^<>]*>|\\S+)\\s+\\[[^]]*]:");

  /** Sections 4.5 and 4.6: a blank line in code or HTML is content. The oracle trims some. */
  private static final Pattern BLANK_CONTENT = Pattern.compile("(^|\n)([ \t]+\n|\n\\z)");

  /** Section 2.2: an indented fence takes its columns off a tab too. The oracle leaves the tab. */
  private static final Pattern TAB_UNDER_FENCE =
      Pattern.compile("(?s)[ \t](```|~~~).*[\r\n][ >]*\t");

  /** Section 6.3: only spaces, tabs and line ends are trimmed off a label, not control chars. */
  private static final Pattern CONTROL_IN_LABEL =
      Pattern.compile("\\[[^\\[]*[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F][^\\[]*]");

  /** Sections 4.7 and 6.3: a form feed or vertical tab doesn't part a destination and a title. */
  private static final Pattern ODD_SPACE_IN_LINK = Pattern.compile("(?s)][:(].*[\\x0B\\x0C]");

  /** Section 4.7: nor is either indentation before a definition. */
  private static final Pattern ODD_SPACE_BEFORE_LABEL = Pattern.compile("[\\x0B\\x0C][ \t]*\\[");

  /** Section 4.2: nor is either trimmed off a heading. */
  private static final Pattern ODD_SPACE_IN_HEADING = Pattern.compile("#[^\r\n]*[\\x0B\\x0C]");

  /** Sections 4.6 and 6.6: nor does either end a tag's name, or part its attributes. */
  private static final Pattern ODD_SPACE_IN_TAG =
      Pattern.compile("</?[a-zA-Z][^\\x0B\\x0C]*[\\x0B\\x0C]");

  /** Sections 4.6 and 6.6: an unquoted value may hold a control char, in a block's tag too. */
  private static final Pattern CONTROL_IN_VALUE =
      Pattern.compile("<[a-zA-Z][^\r\n]*=[ \t]*[^\\s\"'=<>`]*[\\x01-\\x08\\x0E-\\x1F]");

  /**
   * Sections 2.1 and 4.6: only LF and CR end the line after a tag. The oracle takes Unicode's too.
   */
  private static final Pattern ODD_LINE_END_AFTER_TAG =
      Pattern.compile("</?[a-zA-Z][^\r\n]*[\\x85\\u2028\\u2029]([\r\n]|\\z)");

  /** Section 6.3: a destination excludes only the control chars of ASCII. */
  private static final Pattern LATIN_CONTROL_IN_DESTINATION =
      Pattern.compile("][:(][\\s>]*\\S*[\\x80-\\x9F]");

  /** Section 6.3: blank brackets are no label, so a shortcut reference before them stands. */
  private static final Pattern BLANK_LABEL = Pattern.compile("]\\[\\s+]");

  /** Section 6.5: an autolink has no control char, and U+007F is one. */
  private static final Pattern DELETE_IN_AUTOLINK = Pattern.compile("<[^ <>]*\\x7F[^ <>]*>");

  /** Sections 5 and 6 set no limit on nesting. The oracle takes what starts this deep for text. */
  private static final int MAX_DEPTH = 100;

  private Oracle() {}

  /** Section 2.1 leaves the encoding open. A byte order mark is part of it, and not content. */
  public static String render(String markdown) {
    return RENDERER.render(PARSER.parse(markdown.replaceFirst("^\uFEFF", "")));
  }

  /**
   * Drops whitespace that no browser shows and that implementations differ on: between a tag and
   * indented raw HTML, and tabs at the end of a line. It drops an empty title too, of which section
   * 6.3 shows no HTML, and decodes brackets, which the oracle encodes even round an IPv6 host.
   */
  public static String normalize(String html) {
    return html.replaceAll("[ \t]+(\n|<br />)", "$1")
        .replace(">\n ", "> ")
        .replace(" title=\"\"", "")
        .replaceAll("(//|@)%5B([\\p{XDigit}:.]+)%5D", "$1[$2]");
  }

  public static boolean isKnownToBeWrongAbout(String markdown) {
    List<Event> events = Parser.commonMark().parse(markdown).toList();
    int depth = 0;
    int openImages = 0;
    for (int i = 0; i < events.size(); i++) {
      openImages += events.get(i) instanceof Event.Start s && s.tag() instanceof Tag.Image ? 1 : 0;
      openImages -= events.get(i) instanceof Event.End e && e.tag() instanceof Tag.Image ? 1 : 0;
      if (openImages > 0 && events.get(i) instanceof Event.InlineHtml) {
        return true; // Section 6.4: a description is plain text. The oracle drops what is like a
        // tag.
      }
      depth +=
          events.get(i) instanceof Event.Start ? 1 : events.get(i) instanceof Event.End ? -1 : 0;
      if (depth >= MAX_DEPTH) {
        return true;
      }
      if (events.get(i) instanceof Event.Html html && BLANK_CONTENT.matcher(html.html()).find()) {
        return true;
      }
      if (events.get(i) instanceof Event.Start start && start.tag() instanceof Tag.CodeBlock code) {
        // Section 4.5: the language is the first word. The oracle ends a word at nothing but a
        // space, trims control chars off it, and makes a class of an empty one.
        if (code.info().chars().anyMatch(c -> c != ' ' && (c < ' ' || Character.isWhitespace(c)))
            || code.info().startsWith(" ")
            || (code.isFenced() && TAB_UNDER_FENCE.matcher(markdown).find())
            || (events.get(i + 1) instanceof Event.Text text
                && BLANK_CONTENT.matcher(text.text()).find())) {
          return true;
        }
      }
    }
    return Stream.of(
            TWO_DEFINITIONS,
            CONTROL_IN_LABEL,
            ODD_SPACE_IN_LINK,
            ODD_SPACE_BEFORE_LABEL,
            ODD_SPACE_IN_HEADING,
            ODD_SPACE_IN_TAG,
            CONTROL_IN_VALUE,
            ODD_LINE_END_AFTER_TAG,
            LATIN_CONTROL_IN_DESTINATION,
            BLANK_LABEL,
            DELETE_IN_AUTOLINK)
        .anyMatch(fault -> fault.matcher(markdown).find());
  }
}
