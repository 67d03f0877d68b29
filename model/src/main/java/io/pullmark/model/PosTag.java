package io.pullmark.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A part of speech: the Penn Treebank's tags, as the English Web Treebank uses them. A constant has
 * the name of its {@link #code()} where Java allows that.
 */
public enum PosTag {
  /** Coordinating conjunction. */
  CC("CC", "coordinating conjunction", WordClass.CONJUNCTION),
  /** Number. */
  CD("CD", "number", WordClass.NUMBER),
  /** Determiner. */
  DT("DT", "determiner", WordClass.DETERMINER),
  /** Existential there. */
  EX("EX", "existential there", WordClass.PRONOUN),
  /** Foreign word. */
  FW("FW", "foreign word", WordClass.OTHER),
  /** Preposition or subordinating conjunction. */
  IN("IN", "preposition or subordinating conjunction", WordClass.PREPOSITION),
  /** Adjective. */
  JJ("JJ", "adjective", WordClass.ADJECTIVE),
  /** Comparative adjective. */
  JJR("JJR", "comparative adjective", WordClass.ADJECTIVE),
  /** Superlative adjective. */
  JJS("JJS", "superlative adjective", WordClass.ADJECTIVE),
  /** List item marker. */
  LS("LS", "list item marker", WordClass.OTHER),
  /** Modal verb. */
  MD("MD", "modal verb", WordClass.VERB),
  /** Singular or mass noun. */
  NN("NN", "singular or mass noun", WordClass.NOUN),
  /** Plural noun. */
  NNS("NNS", "plural noun", WordClass.NOUN),
  /** Singular proper noun. */
  NNP("NNP", "singular proper noun", WordClass.NOUN),
  /** Plural proper noun. */
  NNPS("NNPS", "plural proper noun", WordClass.NOUN),
  /** Predeterminer. */
  PDT("PDT", "predeterminer", WordClass.DETERMINER),
  /** Possessive ending. */
  POS("POS", "possessive ending", WordClass.PARTICLE),
  /** Personal pronoun. */
  PRP("PRP", "personal pronoun", WordClass.PRONOUN),
  /** Possessive pronoun. */
  PRP_POSSESSIVE("PRP$", "possessive pronoun", WordClass.PRONOUN),
  /** Adverb. */
  RB("RB", "adverb", WordClass.ADVERB),
  /** Comparative adverb. */
  RBR("RBR", "comparative adverb", WordClass.ADVERB),
  /** Superlative adverb. */
  RBS("RBS", "superlative adverb", WordClass.ADVERB),
  /** Particle. */
  RP("RP", "particle", WordClass.PARTICLE),
  /** Symbol. */
  SYM("SYM", "symbol", WordClass.SYMBOL),
  /** Infinitive to. */
  TO("TO", "infinitive to", WordClass.PARTICLE),
  /** Interjection. */
  UH("UH", "interjection", WordClass.INTERJECTION),
  /** Base form of a verb. */
  VB("VB", "base form of a verb", WordClass.VERB),
  /** Past tense verb. */
  VBD("VBD", "past tense verb", WordClass.VERB),
  /** Gerund or present participle. */
  VBG("VBG", "gerund or present participle", WordClass.VERB),
  /** Past participle. */
  VBN("VBN", "past participle", WordClass.VERB),
  /** Present tense verb. */
  VBP("VBP", "present tense verb", WordClass.VERB),
  /** Third-person singular present verb. */
  VBZ("VBZ", "third-person singular present verb", WordClass.VERB),
  /** Wh-determiner. */
  WDT("WDT", "wh-determiner", WordClass.DETERMINER),
  /** Wh-pronoun. */
  WP("WP", "wh-pronoun", WordClass.PRONOUN),
  /** Possessive wh-pronoun. */
  WP_POSSESSIVE("WP$", "possessive wh-pronoun", WordClass.PRONOUN),
  /** Wh-adverb. */
  WRB("WRB", "wh-adverb", WordClass.ADVERB),
  /** Web or e-mail address. */
  ADD("ADD", "web or e-mail address", WordClass.OTHER),
  /** Separated affix. */
  AFX("AFX", "separated affix", WordClass.OTHER),
  /** Part of a word that was split. */
  GW("GW", "part of a word that was split", WordClass.OTHER),
  /** Unknown. */
  XX("XX", "unknown", WordClass.OTHER),
  /** Currency sign. */
  CURRENCY("$", "currency sign", WordClass.SYMBOL),
  /** Sentence-final punctuation. */
  PERIOD(".", "sentence-final punctuation", WordClass.PUNCTUATION),
  /** Comma. */
  COMMA(",", "comma", WordClass.PUNCTUATION),
  /** Colon or dash. */
  COLON(":", "colon or dash", WordClass.PUNCTUATION),
  /** Hyphen. */
  HYPH("HYPH", "hyphen", WordClass.PUNCTUATION),
  /** Other punctuation. */
  NFP("NFP", "other punctuation", WordClass.PUNCTUATION),
  /** Opening quotation mark. */
  OPEN_QUOTE("``", "opening quotation mark", WordClass.PUNCTUATION),
  /** Closing quotation mark. */
  CLOSE_QUOTE("''", "closing quotation mark", WordClass.PUNCTUATION),
  /** Opening bracket. */
  OPEN_BRACKET("-LRB-", "opening bracket", WordClass.PUNCTUATION),
  /** Closing bracket. */
  CLOSE_BRACKET("-RRB-", "closing bracket", WordClass.PUNCTUATION);

  /** The coarse class of a tag. */
  public enum WordClass {
    /** {@code NN}, {@code NNS}, {@code NNP}, {@code NNPS}. */
    NOUN,
    /** {@code MD}, {@code VB}, {@code VBD}, {@code VBG}, {@code VBN}, {@code VBP}, {@code VBZ}. */
    VERB,
    /** {@code JJ}, {@code JJR}, {@code JJS}. */
    ADJECTIVE,
    /** {@code RB}, {@code RBR}, {@code RBS}, {@code WRB}. */
    ADVERB,
    /** {@code EX}, {@code PRP}, {@code PRP$}, {@code WP}, {@code WP$}. */
    PRONOUN,
    /** {@code DT}, {@code PDT}, {@code WDT}. */
    DETERMINER,
    /** {@code IN}. */
    PREPOSITION,
    /** {@code CC}. */
    CONJUNCTION,
    /** {@code CD}. */
    NUMBER,
    /** {@code POS}, {@code RP}, {@code TO}. */
    PARTICLE,
    /** {@code UH}. */
    INTERJECTION,
    /** {@code SYM}, {@code $}. */
    SYMBOL,
    /**
     * {@code .}, {@code ,}, {@code :}, {@code HYPH}, {@code NFP}, {@code ``}, {@code ''}, {@code
     * -LRB-}, {@code -RRB-}.
     */
    PUNCTUATION,
    /** {@code FW}, {@code LS}, {@code ADD}, {@code AFX}, {@code GW}, {@code XX}. */
    OTHER
  }

  private static final Map<String, PosTag> BY_CODE = new HashMap<>();

  static {
    // A JVM's first stream takes tens of milliseconds, which loading a model would pay.
    for (PosTag tag : values()) {
      BY_CODE.put(tag.code, tag);
    }
  }

  private final String code;
  private final String description;
  private final WordClass wordClass;

  PosTag(String code, String description, WordClass wordClass) {
    this.code = code;
    this.description = description;
    this.wordClass = wordClass;
  }

  /**
   * {@return the tag that the treebank writes in a given way, if there is one}
   *
   * @param code such as {@code NN} or {@code PRP$}
   */
  public static Optional<PosTag> ofCode(String code) {
    return Optional.ofNullable(BY_CODE.get(code));
  }

  /** {@return how the treebank writes it, such as {@code NNS}} */
  public String code() {
    return code;
  }

  /** {@return its name for readers, such as "plural noun"} */
  public String description() {
    return description;
  }

  /** {@return its coarse class} */
  public WordClass wordClass() {
    return wordClass;
  }
}
