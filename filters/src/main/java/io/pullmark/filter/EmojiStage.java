package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.html.ElementKinds;
import io.pullmark.filter.html.HtmlTag;
import io.pullmark.text.Chars;
import java.util.ArrayList;
import java.util.List;

/** The work of an {@link EmojiFilter} on one document. */
final class EmojiStage extends TextStage {
  private static final Leaves TEXT_WITH_COLON = Leaves.none().withTextContaining(":");

  private boolean inHeadingWithoutId;

  /** Whether raw HTML, such as {@code <code>}, has made the text code. */
  private boolean inRawCode;

  EmojiStage() {
    super(TEXT_WITH_COLON);
  }

  @Override
  void notice(Event event) {
    if (event instanceof Event.Start start && start.tag() instanceof Tag.Heading heading) {
      inHeadingWithoutId = heading.id().isEmpty();
    } else if (event instanceof Event.End end && end.tag().isBlock()) {
      inHeadingWithoutId = false;
      inRawCode = false;
    } else if (event instanceof Event.InlineHtml html) {
      HtmlTag tag = HtmlTag.of(html.html());
      if (tag != null && ElementKinds.isCode(tag.name())) {
        inRawCode = !tag.closing();
      }
    }
  }

  /** A name holds no colon, so each char is read at most twice. */
  @Override
  List<Event> rewrite(Event.Text text) {
    String chars = text.text();
    if (inRawCode || chars.indexOf(':') < 0) {
      return List.of(text);
    }
    List<Event> parts = new ArrayList<>();
    int done = 0;
    boolean inUrl = false;
    for (int at = 0; at < chars.length(); at++) {
      char c = chars.charAt(at);
      if (Character.isWhitespace(c)) {
        inUrl = false;
      } else if (chars.startsWith("://", at)
          || (chars.startsWith("www.", at) && !isWordChar(chars, at - 1))) {
        inUrl = true;
      } else if (c == ':' && !inUrl && !isWordChar(chars, at - 1)) {
        int close = endOfName(chars, at + 1);
        // As in std::x::y.
        boolean inPath = at > done && chars.charAt(at - 1) == ':' && chars.startsWith("::", close);
        if (close > at + 1
            && chars.startsWith(":", close)
            && !isWordChar(chars, close + 1)
            && !inPath) {
          String name = chars.substring(at + 1, close);
          String emoji = EmojiNames.lookUp(name);
          if (emoji != null) {
            parts.add(text.subText(done, at));
            add(name, emoji, text.subText(at, close + 1).span(), parts);
            done = close + 1;
            at = close;
          }
        }
      }
    }
    parts.add(text.subText(done, chars.length()));
    return parts;
  }

  private void add(String name, String emoji, Span span, List<Event> parts) {
    Event text = new Event.Text(emoji, span);
    if (inHeadingWithoutId) {
      parts.addAll(Filters.wrap(new EmojiFilter.Emoji(name), span, List.of(text)));
    } else {
      parts.add(text);
    }
  }

  private static int endOfName(String chars, int start) {
    int at = start;
    while (isWordChar(chars, at) || (at < chars.length() && "_+-".indexOf(chars.charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }

  private static boolean isWordChar(String chars, int at) {
    return at >= 0 && at < chars.length() && Chars.isAsciiLetterOrDigit(chars.charAt(at));
  }
}
