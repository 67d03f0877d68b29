package io.pullmark.tagger;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.model.Model;
import io.pullmark.model.PosTag;
import io.pullmark.prose.Prose;
import io.pullmark.prose.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the events of one document, and tags the sentences of each block as it ends. */
final class TaggedBlock {
  final Prose prose = new Prose();
  final Tokenizer tokens = new Tokenizer();
  final List<Sentence> sentences = new ArrayList<>();

  private final Model model;
  private int[] bounds = {};
  private PosTag[] tags = {};

  /** The token of each word of the block; maths and URLs are tokens but no words. */
  private int[] tokenOfWord = {};

  private int wordCount;

  /** The event that the last token looked at starts in. */
  private int event;

  TaggedBlock(Model model) {
    this.model = model;
  }

  /** Takes the next event, and returns whether it ends a block, which may have no prose. */
  boolean add(Event event) {
    boolean ends = prose.add(event);
    if (ends) {
      tag();
    }
    return ends;
  }

  /** Takes the end of the document, and returns whether that ends a block. */
  boolean end() {
    boolean ends = prose.end();
    if (ends) {
      tag();
    }
    return ends;
  }

  private void tag() {
    sentences.clear();
    tokens.cut(prose);
    if (tokens.count() > tags.length) {
      tags = new PosTag[Math.max(tokens.count(), tags.length * 2)];
      tokenOfWord = new int[tags.length];
      bounds = new int[2 * tags.length];
    }
    wordCount = 0;
    event = 0;
    for (int first = 0; first < tokens.count(); ) {
      int after = tokens.sentenceEnd(first);
      tagSentence(first, after);
      first = after;
    }
  }

  /** Returns the token of a word, counted through all sentences of the block. */
  int tokenOf(int word) {
    return tokenOfWord[word];
  }

  static Span union(Span first, Span last) {
    if (first.isNone() || last.isNone()) {
      return first.isNone() ? last : first;
    }
    return new Span(Math.min(first.start(), last.start()), Math.max(first.end(), last.end()));
  }

  private void tagSentence(int first, int after) {
    int count = after - first;
    for (int i = 0; i < count; i++) {
      int start = tokens.start(first + i);
      boolean opaque = prose.chars()[start] == Prose.OPAQUE || tokens.isForeign(first + i);
      bounds[2 * i] = start;
      bounds[2 * i + 1] = opaque ? start : tokens.end(first + i); // An empty word is a noun.
    }
    model.tag(prose.chars(), bounds, count, tags);

    Word[] words = new Word[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      Word word = word(first + i, tags[i]);
      if (word != null) {
        words[found++] = word;
        tokenOfWord[wordCount++] = first + i;
      }
    }
    if (found > 0) {
      sentences.add(new Sentence(List.of(found == count ? words : Arrays.copyOf(words, found))));
    }
  }

  private @Nullable Word word(int token, PosTag tag) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    event = prose.eventAt(start, event);
    Event source = prose.events().get(event);
    boolean spaceAfter = tokens.hasSpaceAfter(token);
    if (source instanceof Event.Code code) {
      return new Word(code.code(), PosTag.NN, Word.Kind.CODE, code.span(), spaceAfter);
    } else if (!(source instanceof Event.Text)) {
      return null;
    }
    Span span = prose.span(event, start, end);
    if (end > prose.start(event + 1)) {
      span = union(span, prose.span(prose.eventAt(end - 1, event), start, end));
    }
    return tokens.isForeign(token)
        ? new Word(tokens.text(token), PosTag.FW, Word.Kind.FOREIGN, span, spaceAfter)
        : new Word(tokens.text(token), tag, Word.Kind.PROSE, span, spaceAfter);
  }
}
