package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.ModelDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Turns training sentences into numbers. */
final class TrainingExamples {
  private static final int FOLDS = 10;

  /** A word of a training sentence. */
  static final class Token {
    /** The symbol of each attribute. That of {@link Attribute#TAG} is the latest prediction. */
    final int[] values = new int[Attribute.COUNT];

    int tag;
    long candidates;
  }

  private final SymbolTable symbols;
  private final List<PosTag> tags;
  private final Map<String, String> wordNet;
  private final Spelling spelling = new Spelling();

  TrainingExamples(SymbolTable symbols, List<PosTag> tags, Map<String, String> wordNet) {
    this.symbols = symbols;
    this.tags = tags;
    this.wordNet = wordNet;
  }

  /**
   * Returns the sentences, with {@link FeatureTemplate#REACH} edges at each end. Each tenth gets
   * its word lists from the other nine. Otherwise the lists would always hold the right tag and no
   * word would be unknown, and the perceptron would trust them more than new text allows.
   */
  List<Token[]> of(List<TaggedSentence> sentences) {
    List<Token[]> examples = new ArrayList<>();
    for (long fold = 0; fold < FOLDS; fold++) {
      int start = (int) (fold * sentences.size() / FOLDS);
      int end = (int) ((fold + 1) * sentences.size() / FOLDS);
      List<TaggedSentence> others = new ArrayList<>(sentences);
      others.subList(start, end).clear();
      TagCounts counts = new TagCounts(others);
      Map<String, String> seen = counts.seen();
      Map<String, Long> candidates = counts.candidates(tags);
      sentences
          .subList(start, end)
          .forEach(sentence -> examples.add(example(sentence, seen, candidates)));
    }
    return examples;
  }

  Token opaqueNoun() {
    return token(
        "",
        PosTag.NN,
        Map.of(Spelling.NOUN, PosTag.NN.code()),
        Map.of(Spelling.NOUN, 1L << tags.indexOf(PosTag.NN)));
  }

  private Token[] example(
      TaggedSentence sentence, Map<String, String> seen, Map<String, Long> candidates) {
    Token edge = new Token();
    Arrays.fill(edge.values, symbols.intern(Attribute.EDGE));
    Token[] tokens = new Token[sentence.words().size() + 2 * FeatureTemplate.REACH];
    Arrays.fill(tokens, edge);
    for (int i = 0; i < sentence.words().size(); i++) {
      tokens[FeatureTemplate.REACH + i] =
          token(sentence.words().get(i), sentence.tags().get(i), seen, candidates);
    }
    return tokens;
  }

  private Token token(
      String word, PosTag tag, Map<String, String> seen, Map<String, Long> candidates) {
    Token token = new Token();
    spelling.read(word);
    for (Attribute attribute : Attribute.SPELLED) {
      set(token, attribute, spelling.text(attribute));
    }
    String lower = spelling.text(Attribute.WORD);
    set(token, Attribute.SEEN, seen.getOrDefault(lower, Attribute.UNLISTED));
    set(token, Attribute.WORDNET, wordNet.getOrDefault(lower, Attribute.UNLISTED));
    // An unlisted word has no weights of its own in new text, so it gets none here.
    if (!seen.containsKey(lower)) {
      token.values[Attribute.WORD.ordinal()] = SymbolTable.ABSENT;
    }
    if (!candidates.containsKey(spelling.text(Attribute.CASED))) {
      token.values[Attribute.CASED.ordinal()] = SymbolTable.ABSENT;
    }
    token.tag = tags.indexOf(tag);
    token.candidates =
        candidates.getOrDefault(spelling.text(Attribute.CASED), ModelDefinition.anyOf(tags));
    return token;
  }

  private void set(Token token, Attribute attribute, String value) {
    token.values[attribute.ordinal()] = symbols.intern(value);
  }
}
