package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.ContextValues;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.features.WordTraits;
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
    /** The symbol of each attribute. Those that depend on tags are from the latest prediction. */
    final int[] values = new int[Attribute.COUNT];

    int traits;
    int tag;
    long candidates;
  }

  private record WordLists(
      Map<String, String> seen, Map<String, String> written, Map<String, Long> candidates) {}

  private final SymbolTable symbols;
  private final List<PosTag> tags;
  private final Map<String, String> wordNet;
  private final Spelling spelling = new Spelling();

  /** They hold only the opaque noun. */
  private final WordLists emptyLists;

  TrainingExamples(SymbolTable symbols, List<PosTag> tags, Map<String, String> wordNet) {
    this.symbols = symbols;
    this.tags = tags;
    this.wordNet = wordNet;
    emptyLists = listsOf(List.of());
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
      WordLists lists = listsOf(others);
      sentences.subList(start, end).forEach(sentence -> examples.add(example(sentence, lists)));
    }
    return examples;
  }

  Token opaqueNoun() {
    return token("", PosTag.NN, emptyLists);
  }

  private WordLists listsOf(List<TaggedSentence> sentences) {
    TagCounts counts = new TagCounts(sentences);
    return new WordLists(counts.seen(), counts.written(), counts.candidates(tags, wordNet));
  }

  private Token[] example(TaggedSentence sentence, WordLists lists) {
    Token edge = new Token();
    Arrays.fill(edge.values, symbols.intern(Attribute.EDGE));
    Token[] tokens = new Token[sentence.words().size() + 2 * FeatureTemplate.REACH];
    Arrays.fill(tokens, edge);
    for (int i = 0; i < sentence.words().size(); i++) {
      tokens[FeatureTemplate.REACH + i] =
          token(sentence.words().get(i), sentence.tags().get(i), lists);
    }
    return tokens;
  }

  private Token token(String word, PosTag tag, WordLists lists) {
    Token token = new Token();
    spelling.read(word);
    for (Attribute attribute : Attribute.SPELLED) {
      set(token, attribute, spelling.text(attribute));
    }
    String cased = spelling.text(Attribute.CASED);
    String lower = spelling.text(Attribute.WORD);
    String seenTags = lists.seen().getOrDefault(lower, Attribute.UNLISTED);
    String wordNetTags = wordNet.getOrDefault(lower, Attribute.UNLISTED);
    set(token, Attribute.SEEN, seenTags);
    set(token, Attribute.WORDNET, wordNetTags);
    set(token, Attribute.WRITTEN, lists.written().getOrDefault(cased, Attribute.UNLISTED));
    token.traits = WordTraits.of(spelling, seenTags, wordNetTags);
    set(
        token,
        Attribute.LIKELY,
        ContextValues.of(Attribute.LIKELY).get(WordTraits.likelyTag(token.traits)));
    // An unlisted word has no weights of its own in new text, so it gets none here.
    if (!lists.seen().containsKey(lower)) {
      token.values[Attribute.WORD.ordinal()] = SymbolTable.ABSENT;
    }
    if (!lists.candidates().containsKey(cased)) {
      token.values[Attribute.CASED.ordinal()] = SymbolTable.ABSENT;
    }
    token.tag = tags.indexOf(tag);
    token.candidates = lists.candidates().getOrDefault(cased, ModelDefinition.anyOf(tags));
    return token;
  }

  private void set(Token token, Attribute attribute, String value) {
    token.values[attribute.ordinal()] = symbols.intern(value);
  }
}
