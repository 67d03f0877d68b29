package io.pullmark.tagger;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.function.Function;

/**
 * The events of a document with chosen words wrapped in tags. A word that markup runs through is
 * wrapped part by part, so that the elements nest.
 */
final class MarkedEvents extends Events {
  /** A range of the block's text. */
  private record Mark(int start, int end, Tag tag) {}

  private final TaggedBlock block;
  private final Function<? super Sentence, ? extends Map<Integer, ? extends Tag.Custom>> marker;
  private final Queue<Event> ready = new ArrayDeque<>();
  private final List<Mark> marks = new ArrayList<>();
  private int nextMark;

  MarkedEvents(
      TaggedBlock block,
      Function<? super Sentence, ? extends Map<Integer, ? extends Tag.Custom>> marker) {
    this.block = block;
    this.marker = marker;
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty() && block.advance()) {
      findMarks();
      List<Event> events = block.prose.events();
      for (int i = 0; i < events.size(); i++) {
        int start = block.prose.start(i);
        // A text that takes no room in the prose is in a code block or the like.
        if (events.get(i) instanceof Event.Text text && block.prose.start(i + 1) > start) {
          addMarked(text, start);
        } else {
          ready.add(events.get(i));
        }
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public Event next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  private void findMarks() {
    marks.clear();
    nextMark = 0;
    int word = 0;
    for (Sentence sentence : block.sentences) {
      Map<Integer, ? extends Tag.Custom> chosen = marker.apply(sentence);
      for (int i = 0; i < sentence.words().size(); i++, word++) {
        Tag tag = chosen.get(i);
        if (tag != null && sentence.words().get(i).kind() != Word.Kind.CODE) {
          int token = block.tokenOf(word);
          marks.add(new Mark(block.tokens.start(token), block.tokens.end(token), tag));
        }
      }
    }
  }

  private void addMarked(Event.Text text, int offset) {
    int added = 0;
    while (nextMark < marks.size() && marks.get(nextMark).start() < offset + text.length()) {
      Mark mark = marks.get(nextMark);
      int from = Math.max(mark.start() - offset, 0);
      int to = Math.min(mark.end() - offset, text.length());
      addPlain(text, added, from);
      Event.Text part = text.subText(from, to);
      ready.add(new Event.Start(mark.tag(), part.span()));
      ready.add(part);
      ready.add(new Event.End(mark.tag(), part.span()));
      added = to;
      if (mark.end() > offset + text.length()) {
        return; // The word goes on in a later text.
      }
      nextMark++;
    }
    addPlain(text, added, text.length());
  }

  private void addPlain(Event.Text text, int from, int to) {
    if (from < to) {
      ready.add(text.subText(from, to));
    }
  }
}
