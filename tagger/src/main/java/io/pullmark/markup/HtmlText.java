package io.pullmark.markup;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns raw HTML into the text that a reader sees in it, and passes its comments on. */
final class HtmlText {
  /** A sentence runs through these. */
  private static final Set<String> PHRASING =
      Set.of(
          "a", "abbr", "b", "cite", "em", "font", "i", "ins", "mark", "small", "span", "strong",
          "u");

  /** What is in these is no prose. */
  private static final Set<String> LITERAL =
      Set.of(
          "code", "kbd", "math", "pre", "samp", "script", "style", "svg", "textarea", "tt", "var");

  private static final Set<String> BREAKING =
      Set.of(
          ("blockquote br caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol"
                  + " p section summary table td th tr ul")
              .split(" ", -1));

  /** The start of a comment or a tag, a character reference, or code as Markdown writes it. */
  private static final Pattern MARKUP =
      Pattern.compile("<!--|<([/!?]?)([A-Za-z][A-Za-z0-9-]*+)|&#?+\\w++;|`[^`<]*+`");

  private final Consumer<Event> out;
  private final DisabledRules disabled;
  private final String source;

  /** The open element whose content is no prose, or the empty string. */
  private String literal = "";

  HtmlText(String source, Consumer<Event> out, DisabledRules disabled) {
    this.source = source;
    this.out = out;
    this.disabled = disabled;
  }

  boolean isInLiteral() {
    return !literal.isEmpty();
  }

  /** Forgets what was left open, so that it can't hide the blocks that follow. */
  void endBlock() {
    literal = "";
  }

  void read(String html, Span span) {
    int[] offsets = HtmlOffsets.of(html, span, source);
    Matcher markup = MARKUP.matcher(html);
    int at = 0;
    while (at < html.length()) {
      boolean found = markup.find(at);
      int end = found ? markup.start() : html.length();
      if (!isInLiteral()) {
        addText(html, at, end, offsets);
      }
      if (!found) {
        return;
      } else if (markup.group().equals("<!--")) {
        at = readComment(html, markup.end(), offsets);
      } else {
        boolean tag = open(markup, new Span(offsets[end], offsets[markup.end() - 1] + 1L));
        at = tag ? skipTag(html, markup.end()) : markup.end();
      }
    }
  }

  /** Gives each line an event, since the source has more between them. */
  private void addText(String html, int from, int to, int[] offsets) {
    for (int start = from; start < to; ) {
      int end = start;
      boolean blank = Character.isWhitespace(html.charAt(start));
      while (end < to
          && (blank ? Character.isWhitespace(html.charAt(end)) : html.charAt(end) != '\n')) {
        end++;
      }
      Span span = new Span(offsets[start], offsets[end - 1] + 1L);
      out.accept(
          blank ? new Event.SoftBreak(span) : new Event.Text(html.substring(start, end), span));
      start = end;
    }
  }

  /** Returns whether the markup is the start of a tag. */
  private boolean open(Matcher markup, Span span) {
    String name = markup.group(2) == null ? "" : markup.group(2).toLowerCase(Locale.ROOT);
    boolean closing = "/".equals(markup.group(1));
    if (isInLiteral()) {
      // A script's "a<b" opens no tag.
      literal = closing && name.equals(literal) ? "" : literal;
      return !isInLiteral();
    } else if (BREAKING.contains(name)) {
      out.accept(new Event.Rule(span));
    } else if (!PHRASING.contains(name)) {
      out.accept(ReadableEvents.standIn(span));
      literal = !closing && LITERAL.contains(name) ? name : "";
    }
    return !name.isEmpty();
  }

  private int readComment(String html, int from, int[] offsets) {
    int close = html.indexOf("-->", from);
    if (close < 0) {
      return html.length();
    }
    int end = close + "-->".length();
    disabled.read(html.substring(from, close), offsets[end - 1] + 1L);
    return end;
  }

  private static int skipTag(String html, int from) {
    char quote = 0;
    for (int at = from; at < html.length(); at++) {
      char c = html.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '>') {
        return at + 1;
      }
    }
    return html.length();
  }
}
