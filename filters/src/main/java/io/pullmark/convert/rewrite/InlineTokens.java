package io.pullmark.convert.rewrite;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The content of a leaf as a flat row of words, markers and other inlines. An element's two markers
 * are tokens of their own, so one can be wrapped around words, or taken away, and leave them alone.
 */
final class InlineTokens {
  /**
   * A part of a text, one other event, or all three events of a link whose text is its address.
   *
   * @param from where a word starts in its text
   */
  record Token(int event, int events, int from, int to, long key) {}

  final List<Event> content;
  final List<Token> tokens = new ArrayList<>();

  /** For each end, the index of its start. */
  final int[] starts;

  /** Without {@code splitsTexts}, a text is one token. */
  InlineTokens(List<Event> content, boolean splitsTexts) {
    this.content = content;
    this.starts = new int[content.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < content.size(); at += tokens.get(tokens.size() - 1).events) {
      Event event = content.get(at);
      if (event instanceof Event.Text text) {
        addText(at, text, splitsTexts);
      } else if (isAddress(at)) {
        long key =
            Alignment.mix(EventComparison.key(event), EventComparison.key(content.get(at + 1)));
        tokens.add(new Token(at, 3, 0, 0, key));
      } else {
        if (event instanceof Event.Start) {
          open.push(at);
        } else if (event instanceof Event.End) {
          starts[at] = open.pop();
        }
        tokens.add(new Token(at, 1, 0, 0, splitsTexts ? keyOf(event) : 0));
      }
    }
  }

  private void addText(int at, Event.Text event, boolean splits) {
    if (!splits) {
      tokens.add(new Token(at, 1, 0, event.length(), 0));
      return;
    }
    String text = event.text();
    for (int from = 0; from < text.length(); ) {
      int to = EditUnits.end(text, from);
      tokens.add(new Token(at, 1, from, to, Alignment.hash(text, from, to)));
      from = to;
    }
  }

  /** Links pair whatever their targets, which are then edited in place. */
  private static long keyOf(Event event) {
    Tag tag = EventComparison.tagOf(event);
    return tag instanceof Tag.Link || tag instanceof Tag.Image
        ? Alignment.hash(event.getClass().getName() + tag.getClass().getName())
        : EventComparison.key(event);
  }

  private boolean isAddress(int at) {
    LinkParts link =
        content.get(at) instanceof Event.Start start ? LinkParts.of(start.tag()) : null;
    return link != null
        && link.type() != Tag.LinkType.INLINE
        && !link.isReference()
        && content.get(at + 1) instanceof Event.Text text
        && content.get(at + 2) instanceof Event.End
        && (link.type() != Tag.LinkType.WIKILINK
            || text.text().equals(link.destination())
            || text.span().equals(link.destinationSpan()));
  }

  int size() {
    return tokens.size();
  }

  Event event(int token) {
    return content.get(tokens.get(token).event);
  }

  List<Event> events(int token) {
    Token it = tokens.get(token);
    return content.subList(it.event, it.event + it.events);
  }

  long[] keys() {
    return tokens.stream().mapToLong(Token::key).toArray();
  }

  /** Returns whether each token is of the same kind as the other row's. */
  boolean hasShapeOf(InlineTokens other) {
    for (int i = 0; i < size() && size() == other.size(); i++) {
      Tag tag = EventComparison.tagOf(event(i));
      Tag otherTag = EventComparison.tagOf(other.event(i));
      if (event(i).getClass() != other.event(i).getClass()
          || tokens.get(i).events != other.tokens.get(i).events
          || (tag != null && otherTag != null && tag.getClass() != otherTag.getClass())) {
        return false;
      }
    }
    return size() == other.size();
  }

  /**
   * Returns where a token of the source starts, or the last ends. They leave no gaps: a line break
   * has the spaces before it and the next line's prefix.
   */
  int offset(int token) {
    if (token == size()) {
      return (int) content.get(content.size() - 1).span().end();
    }
    Token it = tokens.get(token);
    Event event = content.get(it.event);
    if (event instanceof Event.Text text) {
      return offsetIn(text, it.from);
    } else if (it.event == 0 || !(event instanceof Event.End || event instanceof Event.SoftBreak)) {
      return (int) event.span().start();
    }
    Event before = content.get(it.event - 1);
    if (!(before instanceof Event.Start start)) {
      return (int) before.span().end();
    } else if (event instanceof Event.SoftBreak) {
      return (int) event.span().start();
    }
    return (int) start.span().start() + (start.tag() instanceof Tag.Image ? 2 : 1);
  }

  static int offsetIn(Event.Text text, int index) {
    return (int)
        (index == 0
            ? text.span().start()
            : index == text.length()
                ? text.span().end()
                : text.subText(index, text.length()).span().start());
  }
}
