package io.pullmark.model;

import io.pullmark.model.Examples.Token;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;

/** One run of the trainer. */
final class Training {
  /** One singular noun in this many is made opaque, so that the model learns what surrounds one. */
  private static final int OPAQUE_ONE_IN = 30;

  /** One feature in this many is hidden at each step, so that the others learn to do without it. */
  private static final int DROP_ONE_IN = 6;

  /** The algorithm of this class is specified, so a seed gives the same numbers on every JVM. */
  private final Random random = new Random(1);

  private final Symbols symbols = new Symbols(1024);
  private final long[] features = new long[Template.ALL.size()];
  private final SortedMap<String, String> wordNet;
  private final TagCounts counts;
  private final List<PosTag> tags;
  private final int[] tagSymbols;
  private final List<Token[]> sentences;
  private final Token opaqueNoun;
  private final Perceptron perceptron;

  Training(List<Treebank.Sentence> treebank, SortedMap<String, String> wordNet) {
    this.wordNet = wordNet;
    counts = new TagCounts(treebank);
    tags = counts.tags();
    tagSymbols = tags.stream().map(PosTag::code).mapToInt(symbols::intern).toArray();
    Examples examples = new Examples(symbols, tags, wordNet);
    sentences = examples.of(treebank);
    opaqueNoun = examples.opaqueNoun();
    perceptron = new Perceptron(tags.size());
  }

  /** Learns from every sentence once, and returns how many words were tagged wrongly on the way. */
  int runEpoch() {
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

  Definition result() {
    Definition model =
        new Definition(
            tags,
            counts.tagsOfRareWords(tags),
            counts.candidates(tags),
            counts.seen(),
            wordNet,
            perceptron.average(symbols));
    Shortlists.apply(model, counts);
    return model;
  }

  private Token[] withOpaqueNouns(Token[] sentence) {
    Token[] copy = sentence.clone();
    for (int i = Template.REACH; i < copy.length - Template.REACH; i++) {
      if (copy[i].tag == opaqueNoun.tag && random.nextInt(OPAQUE_ONE_IN) == 0) {
        copy[i] = opaqueNoun;
      }
    }
    return copy;
  }

  private int learn(Token[] sentence) {
    int errors = 0;
    for (int i = Template.REACH; i < sentence.length - Template.REACH; i++) {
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
    for (Template template : Template.ALL) {
      int first = value(template, 0, sentence, at);
      int second = value(template, 1, sentence, at);
      if (first != Symbols.ABSENT && second != Symbols.ABSENT && random.nextInt(DROP_ONE_IN) != 0) {
        features[count++] = template.key(first, second);
      }
    }
    return count;
  }

  private static int value(Template template, int index, Token[] sentence, int at) {
    if (index >= template.parts.size()) {
      return 0;
    }
    Template.Part part = template.parts.get(index);
    return sentence[at + part.offset()].values[part.attribute().ordinal()];
  }
}
