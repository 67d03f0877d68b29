package io.pullmark.model.training;

import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.storage.ModelDefinition;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Limits each rare word to a few tags once the weights are known: those that it had in training,
 * and those that its own features leave close enough for a context to choose.
 */
final class TagShortlists {
  /** How far a tag may trail the best one. */
  private static final int BEAM = 180;

  /** A feature is dropped unless one of its weights is this far from zero. */
  private static final int SIGNIFICANT = 8;

  /** A weight nearer to zero than this is dropped. */
  private static final int FAINT = 4;

  private final ModelDefinition model;
  private final Spelling spelling = new Spelling();

  private TagShortlists(ModelDefinition model) {
    this.model = model;
  }

  /** Cuts the candidates of a model's words, and then drops the weights that can't count. */
  static void apply(ModelDefinition model, TagCounts counts) {
    TagShortlists shortlists = new TagShortlists(model);
    model
        .words()
        .replaceAll(
            (word, candidates) ->
                shortlists.choose(
                    word, candidates, counts.tagsOf(word, model.tags(), model.wordNet())));
    model
        .weights()
        .entrySet()
        .removeIf(feature -> !shortlists.trim(feature.getKey(), feature.getValue()));
  }

  private long choose(String word, long candidates, long seen) {
    int[] scores = ownScores(word);
    int floor = tagsIn(candidates).map(tag -> scores[tag]).max().orElseThrow() - BEAM;
    return tagsIn(candidates)
        .filter(tag -> has(seen, tag) || scores[tag] >= floor)
        .boxed()
        .sorted(
            Comparator.comparing((Integer tag) -> !has(seen, tag))
                .thenComparing(tag -> -scores[tag]))
        .limit(ModelDefinition.MAX_CANDIDATES)
        .mapToLong(tag -> 1L << tag)
        .sum();
  }

  private int[] ownScores(String word) {
    spelling.read(word);
    int[] scores = new int[model.tags().size()];
    for (FeatureTemplate template : FeatureTemplate.ALL) {
      if (template.isOwn()) {
        List<String> values =
            template.parts.stream().map(part -> valueOf(part.attribute())).toList();
        short[] weights = model.weights().get(new Feature(template, values));
        for (int tag = 0; weights != null && tag < weights.length; tag++) {
          scores[tag] += weights[tag];
        }
      }
    }
    return scores;
  }

  private String valueOf(Attribute attribute) {
    return switch (attribute) {
      case SEEN -> model.seen().getOrDefault(spelling.text(Attribute.WORD), Attribute.UNLISTED);
      case WORDNET ->
          model.wordNet().getOrDefault(spelling.text(Attribute.WORD), Attribute.UNLISTED);
      case WRITTEN ->
          model.written().getOrDefault(spelling.text(Attribute.CASED), Attribute.UNLISTED);
      default -> spelling.text(attribute);
    };
  }

  /**
   * Clears faint weights and those for tags that a word can't get, and tells whether the rest
   * matter.
   */
  private boolean trim(Feature feature, short[] weights) {
    if (feature.template().needsKnownWord()) {
      long candidates = model.words().getOrDefault(feature.values().get(0), 0L);
      for (int tag = 0; tag < weights.length; tag++) {
        if (Long.bitCount(candidates) == 1 || !has(candidates, tag)) {
          weights[tag] = 0;
        }
      }
    }
    for (int tag = 0; tag < weights.length; tag++) {
      weights[tag] = Math.abs(weights[tag]) < FAINT ? 0 : weights[tag];
    }
    return IntStream.range(0, weights.length)
        .anyMatch(tag -> Math.abs(weights[tag]) >= SIGNIFICANT);
  }

  private IntStream tagsIn(long bits) {
    return IntStream.range(0, model.tags().size()).filter(tag -> has(bits, tag));
  }

  private static boolean has(long bits, int tag) {
    return (bits & (1L << tag)) != 0;
  }
}
