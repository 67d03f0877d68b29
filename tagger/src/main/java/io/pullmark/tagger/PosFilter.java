package io.pullmark.tagger;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.model.PosTag;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Wraps each word of English prose in a {@link PartOfSpeech}. Taking those out again gives back the
 * original text. Immutable and thread-safe.
 */
public final class PosFilter implements EventFilter {
  /**
   * The {@code span} around a word. Its classes name the tag and its word class, as in {@code
   * pos-nns pos-noun}.
   *
   * @param tag the word's part of speech
   */
  public record PartOfSpeech(PosTag tag) implements Tag.Custom {
    @Override
    public String element() {
      return "span";
    }

    @Override
    public Map<String, String> attributes() {
      String classes = "pos-" + tag.name() + " pos-" + tag.wordClass().name();
      return Map.of("class", classes.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
  }

  private final Tagger tagger;
  private final Set<PosTag> chosen = EnumSet.noneOf(PosTag.class);

  /** Creates a filter with the English model, which wraps all but punctuation. */
  public PosFilter() {
    this(Tagger.english());
  }

  /**
   * Creates a filter that wraps all but punctuation.
   *
   * @param tagger what tags the words
   */
  public PosFilter(Tagger tagger) {
    this(
        tagger,
        Stream.of(PosTag.values())
            .filter(tag -> tag.wordClass() != PosTag.WordClass.PUNCTUATION)
            .toList());
  }

  private PosFilter(Tagger tagger, Collection<PosTag> tags) {
    this.tagger = Objects.requireNonNull(tagger, "tagger");
    chosen.addAll(tags);
  }

  /**
   * {@return a filter that wraps only some words}
   *
   * @param tags the tags of those words, in place of any chosen before
   */
  public PosFilter withTags(PosTag... tags) {
    return withTags(List.of(tags));
  }

  /**
   * {@return a filter that wraps only some words}
   *
   * @param tags the tags of those words, in place of any chosen before
   */
  public PosFilter withTags(Collection<PosTag> tags) {
    return new PosFilter(tagger, tags);
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return tagger.marking(this::choose).apply(events);
  }

  private Map<Integer, PartOfSpeech> choose(Sentence sentence) {
    Map<Integer, PartOfSpeech> marks = new HashMap<>();
    for (int i = 0; i < sentence.words().size(); i++) {
      Word word = sentence.words().get(i);
      if (word.kind() == Word.Kind.PROSE && chosen.contains(word.tag())) {
        marks.put(i, new PartOfSpeech(word.tag()));
      }
    }
    return marks;
  }
}
