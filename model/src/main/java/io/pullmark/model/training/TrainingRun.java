package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.ModelDefinition;
import io.pullmark.model.training.TrainingExamples.Token;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;

/** One run of the trainer. */
public final class TrainingRun {
  /** One singular noun in this many is made opaque, so that the model learns what surrounds one. */
  private static final int OPAQUE_ONE_IN = 30;

  /** One feature in this many is hidden at each step, so that the others learn to do without it. */
  private static final int DROP_ONE_IN = 6;

  /** The algorithm of this class is specified, so a seed gives the same numbers on every JVM. */
  private final Random random = new Random(1);

  private final SymbolTable symbols = new SymbolTable(1024);
  private final long[] features = new long[FeatureTemplate.ALL.size()];
  private final SortedMap<String, String> wordNet;
  private final TagCounts counts;
  private final List<PosTag> tags;
  private final int[] tagSymbols;
  private final List<Token[]> sentences;
  private final Token opaqueNoun;
  private final Perceptron perceptron;

  public TrainingRun(List<TaggedSentence> treebank, SortedMap<String, String> wordNet) {
    this.wordNet = wordNet;
    counts = new TagCounts(treebank);
    tags = counts.tags();
    tagSymbols = tags.stream().map(PosTag::code).mapToInt(symbols::intern).toArray();
    TrainingExamples examples = new TrainingExamples(symbols, tags, wordNet);
    sentences = examples.of(treebank);
    opaqueNoun = examples.opaqueNoun();
    perceptron = new Perceptron(tags.size());
  }

  /** Learns from every sentence once, and returns how many words were tagged wrongly on the way. */
  public int runEpoch() {
    // The order of Collections.shuffle is described, but not promised.
    for (int i = sentences.size() - 1; i > 0; i--) {
      Collections.swap(sentences, i, random.nextInt(i + 1));
    }
    int errors = 0;
    for (Token[] sentence : sentences) {
      errors += learn(withOpaqueNouns(sentence));
    }
    return errors;
  }

  public ModelDefinition result() {
    ModelDefinition model =
        new ModelDefinition(
            tags,
            counts.tagsOfRareWords(tags),
            counts.candidates(tags),
            counts.seen(),
            wordNet,
            perceptron.average(symbols));
    TagShortlists.apply(model, counts);
    return model;
  }

  private Token[] withOpaqueNouns(Token[] sentence) {
    Token[] copy = sentence.clone();
    for (int i = FeatureTemplate.REACH; i < copy.length - FeatureTemplate.REACH; i++) {
      if (copy[i].tag == opaqueNoun.tag && random.nextInt(OPAQUE_ONE_IN) == 0) {
        copy[i] = opaqueNoun;
      }
    }
    return copy;
  }

  private int learn(Token[] sentence) {
    int errors = 0;
    for (int i = FeatureTemplate.REACH; i < sentence.length - FeatureTemplate.REACH; i++) {
      Token token = sentence[i];
      int tag =
          Long.bitCount(token.candidates) == 1
              ? Long.numberOfTrailingZeros(token.candidates)
              : perceptron.learn(features, extract(sentence, i), token.candidates, token.tag);
      token.values[Attribute.TAG.ordinal()] = tagSymbols[tag];
      errors += tag == token.tag ? 0 : 1;
    }
    return errors;
  }

  /** Fills {@link #features} for a word, and returns how many there are. */
  private int extract(Token[] sentence, int at) {
    int count = 0;
    for (FeatureTemplate template : FeatureTemplate.ALL) {
      int first = value(template, 0, sentence, at);
      int second = value(template, 1, sentence, at);
      if (first != SymbolTable.ABSENT
          && second != SymbolTable.ABSENT
          && random.nextInt(DROP_ONE_IN) != 0) {
        features[count++] = template.key(first, second);
      }
    }
    return count;
  }

  private static int value(FeatureTemplate template, int index, Token[] sentence, int at) {
    if (index >= template.parts.size()) {
      return 0;
    }
    FeatureTemplate.Part part = template.parts.get(index);
    return sentence[at + part.offset()].values[part.attribute().ordinal()];
  }
}
