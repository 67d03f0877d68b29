package io.pullmark.tagger;

import io.pullmark.event.Event;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Wraps the chosen words of one document in tags. A word that markup runs through is wrapped part
 * by part, so that the elements nest.
 */
final class MarkingStage extends Stage {
  /** A range of the block's text. */
  private record Mark(int start, int end, Tag tag) {}

  private final TaggedBlock block;
  private final Function<? super Sentence, ? extends Map<Integer, ? extends Tag.Custom>> marker;
  private final List<Mark> marks = new ArrayList<>();
  private int nextMark;

  MarkingStage(
      Model model,
      Function<? super Sentence, ? extends Map<Integer, ? extends Tag.Custom>> marker) {
    this.block = new TaggedBlock(model);
    this.marker = marker;
  }

  @Override
  protected void accept(Event event) {
    if (block.add(event)) {
      emitBlock();
    }
  }

  @Override
  protected void endDocument() {
    if (block.end()) {
      emitBlock();
    }
  }

  private void emitBlock() {
    findMarks();
    List<Event> events = block.prose.events();
    for (int i = 0; i < events.size(); i++) {
      int start = block.prose.start(i);
      // A text that takes no room in the prose is in a code block or the like.
      if (events.get(i) instanceof Event.Text text && block.prose.start(i + 1) > start) {
        emitMarked(text, start);
      } else {
        emit(events.get(i));
      }
    }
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

  private void emitMarked(Event.Text text, int offset) {
    int added = 0;
    while (nextMark < marks.size() && marks.get(nextMark).start() < offset + text.length()) {
      Mark mark = marks.get(nextMark);
      int from = Math.max(mark.start() - offset, 0);
      int to = Math.min(mark.end() - offset, text.length());
      emitPlain(text, added, from);
      Event.Text part = text.subText(from, to);
      emit(new Event.Start(mark.tag(), part.span()));
      emit(part);
      emit(new Event.End(mark.tag(), part.span()));
      added = to;
      if (mark.end() > offset + text.length()) {
        return; // The word goes on in a later text.
      }
      nextMark++;
    }
    emitPlain(text, added, text.length());
  }

  private void emitPlain(Event.Text text, int from, int to) {
    if (from < to) {
      emit(text.subText(from, to));
    }
  }
}
