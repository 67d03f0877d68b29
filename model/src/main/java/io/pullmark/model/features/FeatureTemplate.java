package io.pullmark.model.features;

import static io.pullmark.model.features.Attribute.CASED;
import static io.pullmark.model.features.Attribute.CASING;
import static io.pullmark.model.features.Attribute.CLAUSE;
import static io.pullmark.model.features.Attribute.LIKELY;
import static io.pullmark.model.features.Attribute.PREFIX1;
import static io.pullmark.model.features.Attribute.PREFIX2;
import static io.pullmark.model.features.Attribute.PREFIX3;
import static io.pullmark.model.features.Attribute.PREFIX4;
import static io.pullmark.model.features.Attribute.SEEN;
import static io.pullmark.model.features.Attribute.SHAPE;
import static io.pullmark.model.features.Attribute.SUFFIX1;
import static io.pullmark.model.features.Attribute.SUFFIX2;
import static io.pullmark.model.features.Attribute.SUFFIX3;
import static io.pullmark.model.features.Attribute.SUFFIX4;
import static io.pullmark.model.features.Attribute.TAG;
import static io.pullmark.model.features.Attribute.VERB;
import static io.pullmark.model.features.Attribute.WORD;
import static io.pullmark.model.features.Attribute.WORDNET;
import static io.pullmark.model.features.Attribute.WRITTEN;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A kind of feature: up to two attributes of the words around the one being tagged. A feature is a
 * template with a value for each part, such as {@code cased[0]+tag[-1] run DT}.
 *
 * <p>Stored models depend on the labels and their meaning: a change needs a new format version.
 */
public enum FeatureTemplate {
  BIAS(),
  TAG_BEFORE(new Part(TAG, -1)),
  TWO_TAGS_BEFORE(new Part(TAG, -1), new Part(TAG, -2)),

  WORD_HERE(new Part(WORD, 0)),
  CASED_HERE(new Part(CASED, 0)),
  SHAPE_HERE(new Part(SHAPE, 0)),
  PREFIX1_HERE(new Part(PREFIX1, 0)),
  PREFIX2_HERE(new Part(PREFIX2, 0)),
  PREFIX3_HERE(new Part(PREFIX3, 0)),
  PREFIX4_HERE(new Part(PREFIX4, 0)),
  SUFFIX1_HERE(new Part(SUFFIX1, 0)),
  SUFFIX2_HERE(new Part(SUFFIX2, 0)),
  SUFFIX3_HERE(new Part(SUFFIX3, 0)),
  SUFFIX4_HERE(new Part(SUFFIX4, 0)),
  SEEN_HERE(new Part(SEEN, 0)),
  WORDNET_HERE(new Part(WORDNET, 0)),

  WORD_BEFORE(new Part(WORD, -1)),
  SHAPE_BEFORE(new Part(SHAPE, -1)),
  SUFFIX3_BEFORE(new Part(SUFFIX3, -1)),
  SEEN_BEFORE(new Part(SEEN, -1)),
  WORD_TWO_BEFORE(new Part(WORD, -2)),

  WORD_AFTER(new Part(WORD, 1)),
  SHAPE_AFTER(new Part(SHAPE, 1)),
  SUFFIX3_AFTER(new Part(SUFFIX3, 1)),
  SEEN_AFTER(new Part(SEEN, 1)),
  WORDNET_AFTER(new Part(WORDNET, 1)),
  WORD_TWO_AFTER(new Part(WORD, 2)),
  SEEN_TWO_AFTER(new Part(SEEN, 2)),

  // Each of these costs a hash lookup while tagging; those above are summed beforehand.
  WITH_TAG_BEFORE(new Part(CASED, 0), new Part(TAG, -1)),
  WITH_WORD_BEFORE(new Part(CASED, 0), new Part(WORD, -1)),
  WITH_WORD_AFTER(new Part(CASED, 0), new Part(WORD, 1)),
  WITH_SEEN_AFTER(new Part(CASED, 0), new Part(SEEN, 1)),

  // The rest came with version 2.
  WRITTEN_BEFORE(new Part(WRITTEN, -1)),
  WRITTEN_HERE(new Part(WRITTEN, 0)),
  WRITTEN_AFTER(new Part(WRITTEN, 1)),

  // Each of these costs an array access for each candidate.
  TAG_AND_LIKELY(new Part(TAG, -1), new Part(LIKELY, 1)),
  TAG_AND_CLAUSE(new Part(TAG, -1), new Part(CLAUSE, 0)),
  SEEN_AND_LIKELY(new Part(SEEN, 0), new Part(LIKELY, 1)),
  SEEN_AND_VERB(new Part(SEEN, 0), new Part(VERB, 0)),
  WORDNET_AND_TAG(new Part(WORDNET, 0), new Part(TAG, -1)),
  WORDNET_AND_CLAUSE(new Part(WORDNET, 0), new Part(CLAUSE, 0)),
  WRITTEN_AND_TAG(new Part(WRITTEN, 0), new Part(TAG, -1)),
  WRITTEN_AND_CASING(new Part(WRITTEN, 0), new Part(CASING, 0));

  /** What a template looks at, which decides where its weights are kept for scoring. */
  public enum Kind {
    /** One attribute, or none. */
    SINGLE,
    /** A known word, and a neighbour or its tag. */
    PAIR,
    /** A class of words or a tag, and one of the {@link ContextValues}. */
    CONTEXT
  }

  /** An attribute of the word at an offset from the one being tagged. */
  public record Part(Attribute attribute, int offset) {}

  public static final List<FeatureTemplate> ALL = List.of(values());

  /** How far a template looks each way. */
  public static final int REACH = 2;

  private static final long[][] SELECTIONS = selections();
  private static final int VALUE_BITS = 28;
  private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public final List<Part> parts;

  /** Its name in stored models. */
  public final String label;

  FeatureTemplate(Part... parts) {
    this.parts = List.of(parts);
    // A JVM's first + of strings takes tens of milliseconds, which loading a model would pay.
    StringJoiner label = new StringJoiner("+").setEmptyValue("bias");
    for (Part part : parts) {
      label.add(String.join("", part.attribute().label, "[", Integer.toString(part.offset()), "]"));
    }
    this.label = label.toString();
  }

  public static @Nullable FeatureTemplate labelled(String label) {
    for (FeatureTemplate template : ALL) {
      if (template.label.equals(label)) {
        return template;
      }
    }
    return null;
  }

  /** Returns the bit set of the templates of a kind that start with an attribute. */
  public static long select(Kind kind, Attribute first) {
    return SELECTIONS[kind.ordinal()][first.ordinal()];
  }

  private static long[][] selections() {
    long[][] selections = new long[Kind.values().length][Attribute.COUNT];
    for (FeatureTemplate template : ALL) {
      if (!template.parts.isEmpty()) {
        selections[template.kind().ordinal()][template.parts.get(0).attribute().ordinal()] |=
            template.bit();
      }
    }
    return selections;
  }

  /** Returns the bit set of this template alone. */
  public long bit() {
    return 1L << ordinal();
  }

  /** Returns the first version of the stored forms that has this template. */
  public int since() {
    return compareTo(WRITTEN_BEFORE) < 0 ? 1 : 2;
  }

  private Kind kind() {
    if (parts.size() < 2) {
      return Kind.SINGLE;
    }
    return needsKnownWord() ? Kind.PAIR : Kind.CONTEXT;
  }

  /** Tells whether it is one attribute of the word being tagged. */
  public boolean isOwn() {
    return parts.size() == 1 && parts.get(0).offset() == 0;
  }

  /** Tells whether the first value is the word being tagged, which must be one of the model's. */
  public boolean needsKnownWord() {
    return !parts.isEmpty() && parts.get(0).attribute() == CASED;
  }

  /** Packs a feature, given the symbols of its values, and 0 for a part that the template lacks. */
  public long key(int first, int second) {
    return (long) ordinal() << (2 * VALUE_BITS)
        | (long) (second & VALUE_MASK) << VALUE_BITS
        | (first & VALUE_MASK);
  }

  public static FeatureTemplate of(long key) {
    return ALL.get((int) (key >>> (2 * VALUE_BITS)));
  }

  /** Returns the symbol of a packed feature's first (0) or second (1) value. */
  public static int value(long key, int part) {
    return (int) (key >>> (part * VALUE_BITS)) & VALUE_MASK;
  }
}
