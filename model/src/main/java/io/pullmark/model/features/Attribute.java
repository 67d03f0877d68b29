package io.pullmark.model.features;

import java.util.List;

/** Something that is known about a word. Its value is a string. */
public enum Attribute {
  /** The word in lower case. */
  WORD("word"),
  CASED("cased"),
  /** Each run of capitals as X, of other letters as x, of any other char as that char. */
  SHAPE("shape"),
  PREFIX1("prefix1", 1, Integer.MAX_VALUE),
  PREFIX2("prefix2", 2, Integer.MAX_VALUE),
  PREFIX3("prefix3", 3, Integer.MAX_VALUE),
  PREFIX4("prefix4", 4, Integer.MAX_VALUE),
  SUFFIX1("suffix1", Integer.MAX_VALUE, 1),
  SUFFIX2("suffix2", Integer.MAX_VALUE, 2),
  SUFFIX3("suffix3", Integer.MAX_VALUE, 3),
  SUFFIX4("suffix4", Integer.MAX_VALUE, 4),
  /** The tags that the word had in training. */
  SEEN("seen"),
  /** The tags that WordNet allows it. */
  WORDNET("wordnet"),
  /** The tags that it had in training with just these capitals, and roughly how often. */
  WRITTEN("written"),
  /** The tag that it has just been given. */
  TAG("tag"),
  /** The first tag of {@link #SEEN}, or failing that of {@link #WORDNET}. */
  LIKELY("likely"),
  /** The tag of the last verb before it. */
  VERB("verb"),
  /** Whether its clause has had a verb, whether one is coming, and how the sentence ends. */
  CLAUSE("clause"),
  /** Whether it has a capital, and how much that means in its sentence. */
  CASING("casing");

  public static final int COUNT = values().length;

  /** Those that a {@link Spelling} gives. */
  public static final List<Attribute> SPELLED = List.of(values()).subList(0, SEEN.ordinal());

  /** Those that depend on nothing but the word. */
  public static final List<Attribute> OF_WORD = List.of(values()).subList(0, TAG.ordinal());

  /** The value of every attribute beyond the ends of a sentence. */
  public static final String EDGE = "EDGE";

  /**
   * The value of {@link #SEEN}, {@link #WORDNET} or {@link #WRITTEN} for a word that isn't listed.
   */
  public static final String UNLISTED = "NONE";

  /** Its name in stored models. */
  final String label;

  /** How much of the lower-case word a prefix keeps. */
  final int firstChars;

  /** How much of the lower-case word a suffix keeps. */
  final int lastChars;

  Attribute(String label) {
    this(label, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  Attribute(String label, int firstChars, int lastChars) {
    this.label = label;
    this.firstChars = firstChars;
    this.lastChars = lastChars;
  }
}
