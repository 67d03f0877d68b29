package io.pullmark.tagger;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.model.Model;
import io.pullmark.model.PosTag;
import io.pullmark.options.Extension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;

/**
 * Finds the sentences and words of English prose, and their parts of speech. Immutable and
 * thread-safe.
 *
 * <p>Sentences and words run across emphasis, links and line breaks. Inline code, maths and URLs
 * count as nouns for the words around them. Code blocks, HTML, front matter and the descriptions of
 * images aren't tagged.
 */
public final class Tagger {
  private static final class Markdown {
    static final Parser PARSER =
        Parser.gfm().toBuilder()
            .enable(Extension.MATH, Extension.FRONT_MATTER)
            .sourceSpans(true)
            .build();
  }

  private final Model model;

  private Tagger(Model model) {
    this.model = Objects.requireNonNull(model, "model");
  }

  /** {@return a tagger with the built-in English model, which is loaded at the first call} */
  public static Tagger english() {
    return new Tagger(Model.english());
  }

  /**
   * {@return a tagger with a model of your own}
   *
   * @param model as {@link Model#read} gives it
   */
  public static Tagger of(Model model) {
    return new Tagger(model);
  }

  /**
   * {@return a tag for each token of one sentence}
   *
   * @param words its tokens, cut as the treebank cuts them: "ca", "n't"
   */
  public List<PosTag> tag(List<String> words) {
    return model.tag(words);
  }

  /**
   * {@return the sentences of a text that has no markup}
   *
   * @param text the text, which the spans refer to
   */
  public List<Sentence> tagText(CharSequence text) {
    return collect(Events.of(new Event.Text(text.toString(), new Span(0, text.length()))));
  }

  /**
   * {@return the sentences of a Markdown text} It is read as GitHub's Markdown, with maths and
   * front matter.
   *
   * @param markdown the text, which the spans refer to
   */
  public List<Sentence> tagMarkdown(CharSequence markdown) {
    return collect(Markdown.PARSER.parse(markdown));
  }

  /**
   * {@return the sentences of any events, found one block at a time as they are pulled}
   *
   * @param events the events of a document; with spans, if the words are to have them
   */
  public Iterator<Sentence> sentences(Iterator<? extends Event> events) {
    TaggedBlock block = new TaggedBlock(model);
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        while (next == block.sentences.size()) {
          boolean more = events.hasNext();
          if (more ? block.add(events.next()) : block.end()) {
            next = 0;
          } else if (!more) {
            return false;
          }
        }
        return true;
      }

      @Override
      public Sentence next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return block.sentences.get(next++);
      }
    };
  }

  /**
   * {@return a filter that wraps the words that you choose} It holds back one block at a time, and
   * leaves code spans alone.
   *
   * @param marker is given each sentence, and gives the element for each word to wrap, by its index
   *     in {@link Sentence#words()}
   */
  public EventFilter marking(
      Function<? super Sentence, ? extends Map<Integer, ? extends Tag.Custom>> marker) {
    Objects.requireNonNull(marker, "marker");
    return EventFilter.of(() -> new MarkingStage(model, marker));
  }

  private List<Sentence> collect(Events events) {
    List<Sentence> sentences = new ArrayList<>();
    sentences(events).forEachRemaining(sentences::add);
    return Collections.unmodifiableList(sentences);
  }
}
