package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.ContextValues;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SentenceContext;
import io.pullmark.model.features.SymbolTable;
import io.pullmark.model.storage.ModelDefinition;
import io.pullmark.model.training.TrainingExamples.Token;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;

/** One run of the trainer. */
public final class TrainingRun {
  /** One singular noun in this many is made opaque, so that the model learns what surrounds one. */
  private static final int OPAQUE_ONE_IN = 30;

  /** One feature in this many is hidden at each step, so that the others learn to do without it. */
  private static final int DROP_ONE_IN = 4;

  /** One word in this many is also learnt with no context, as its shortlist will be chosen. */
  private static final int ALONE_ONE_IN = 12;

  private static final List<FeatureTemplate> OWN =
      FeatureTemplate.ALL.stream().filter(FeatureTemplate::isOwn).toList();

  /** The perceptron starts anew after this many epochs. */
  private static final int EPOCHS_PER_START = 12;

  /** A sentence with no verb gets one that lost by less than this. */
  private static final int VERB_MARGIN = 100;

  /** The algorithm of this class is specified, so a seed gives the same numbers on every JVM. */
  private final Random random = new Random(1);

  private final SymbolTable symbols = new SymbolTable(1024);
  private final long[] features = new long[FeatureTemplate.ALL.size()];
  private final SortedMap<String, String> wordNet;
  private final TagCounts counts;
  private final List<PosTag> tags;

  /** The symbols of the {@link ContextValues}. */
  private final Map<Attribute, int[]> contextSymbols = new EnumMap<>(Attribute.class);

  private final List<Token[]> sentences;
  private final TrainingExamples examples;
  private final Perceptron perceptron;
  private int epochs;

  public TrainingRun(List<TaggedSentence> treebank, SortedMap<String, String> wordNet) {
    this.wordNet = wordNet;
    counts = new TagCounts(treebank);
    tags = counts.tags();
    for (Attribute attribute :
        List.of(Attribute.TAG, Attribute.VERB, Attribute.CLAUSE, Attribute.CASING)) {
      contextSymbols.put(
          attribute, ContextValues.of(attribute).stream().mapToInt(symbols::intern).toArray());
    }
    examples = new TrainingExamples(symbols, tags, wordNet);
    sentences = examples.of(treebank);
    perceptron = new Perceptron(tags);
  }

  /** Learns from every sentence once, and returns how many words were tagged wrongly on the way. */
  public int runEpoch() {
    if (epochs++ % EPOCHS_PER_START == 0) {
      perceptron.restart();
    }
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
            ModelDefinition.VERSION,
            tags,
            counts.tagsOfRareWords(tags),
            counts.candidates(tags, wordNet),
            counts.seen(),
            wordNet,
            counts.written(),
            VERB_MARGIN,
            perceptron.average(symbols));
    TagShortlists.apply(model, counts);
    return model;
  }

  private Token[] withOpaqueNouns(Token[] sentence) {
    Token[] copy = sentence.clone();
    for (int i = FeatureTemplate.REACH; i < copy.length - FeatureTemplate.REACH; i++) {
      if (tags.get(copy[i].tag) == PosTag.NN && random.nextInt(OPAQUE_ONE_IN) == 0) {
        copy[i] = examples.opaqueNoun();
      }
    }
    return copy;
  }

  private int learn(Token[] sentence) {
    SentenceContext context = new SentenceContext();
    int end = sentence.length - FeatureTemplate.REACH;
    int errors = 0;
    for (int start = FeatureTemplate.REACH; start < end; start += SentenceContext.PIECE) {
      int size = Math.min(SentenceContext.PIECE, end - start);
      context.startPiece();
      for (int i = 0; i < size; i++) {
        context.add(sentence[start + i].traits);
      }
      for (int i = 0; i < size; i++) {
        errors += learn(sentence, start + i, context, i) ? 0 : 1;
      }
    }
    return errors;
  }

  /** Learns from one word, and tells whether it was tagged rightly beforehand. */
  private boolean learn(Token[] sentence, int at, SentenceContext context, int placeInPiece) {
    Token token = sentence[at];
    set(token, Attribute.VERB, context.lastVerb());
    set(token, Attribute.CLAUSE, context.clause(placeInPiece));
    set(token, Attribute.CASING, context.casing(placeInPiece));
    if (Long.bitCount(token.candidates) > 1 && random.nextInt(ALONE_ONE_IN) == 0) {
      perceptron.learn(features, extract(sentence, at, OWN), token.candidates, token.tag);
    }
    int tag =
        Long.bitCount(token.candidates) == 1
            ? Long.numberOfTrailingZeros(token.candidates)
            : perceptron.learn(
                features, extract(sentence, at, FeatureTemplate.ALL), token.candidates, token.tag);
    set(token, Attribute.TAG, tags.get(tag).ordinal());
    context.accept(token.traits, tags.get(tag).ordinal());
    return tag == token.tag;
  }

  private void set(Token token, Attribute attribute, int value) {
    token.values[attribute.ordinal()] =
        Objects.requireNonNull(contextSymbols.get(attribute))[value];
  }

  /** Fills {@link #features} for a word, and returns how many there are. */
  private int extract(Token[] sentence, int at, List<FeatureTemplate> templates) {
    int count = 0;
    for (FeatureTemplate template : templates) {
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
