package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.List;

/** The words of a heading: without markup, images, ruby readings or footnote numbers. */
final class HeadingWords {
  private HeadingWords() {}

  static String of(List<Event> content) {
    return words(content, false);
  }

  /** Returns the words with each emoji as its name, from which GitHub makes the id. */
  static String forId(List<Event> content) {
    return words(content, true);
  }

  private static String words(List<Event> content, boolean namesEmoji) {
    if (content.size() == 1 && content.get(0) instanceof Event.Text only) {
      return only.text();
    }
    StringBuilder words = new StringBuilder();
    int asideDepth = 0;
    for (Event event : content) {
      if (event instanceof Event.Start start && (asideDepth > 0 || isAside(start.tag()))) {
        asideDepth++;
      } else if (asideDepth > 0) {
        asideDepth -= event instanceof Event.End ? 1 : 0;
      } else if (namesEmoji
          && event instanceof Event.Start start
          && start.tag() instanceof EmojiFilter.Emoji emoji) {
        words.append(emoji.name());
        asideDepth++;
      } else if (event instanceof Event.Text text) {
        words.append(text.text());
      } else if (event instanceof Event.Code code) {
        words.append(code.code());
      } else if (event instanceof Event.InlineMath math) {
        words.append(math.tex());
      } else if (event instanceof Event.SoftBreak || event instanceof Event.HardBreak) {
        words.append('\n');
      }
    }
    return words.toString();
  }

  private static boolean isAside(Tag tag) {
    return tag instanceof Tag.Image
        || tag == RubyFilter.Part.READING
        || tag == RubyFilter.Part.FALLBACK
        || tag instanceof FootnoteFilter.Reference;
  }
}
