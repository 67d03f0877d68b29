package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import java.util.Map;
import java.util.regex.Pattern;

/** The spelling of English endings. It makes some words that nobody writes, which do no harm. */
final class Inflections {
  private static final Pattern CONSONANT_Y = Pattern.compile(".*[^aeiou]y");
  private static final Pattern SIBILANT = Pattern.compile(".*(s|x|z|ch|sh)");
  private static final Pattern SILENT_E = Pattern.compile(".+[^eoy]e");

  /** Longer adjectives take "more" and "most". */
  private static final int MAX_COMPARED_LENGTH = 6;

  private Inflections() {}

  /** Returns a lemma and its regular forms, by tag. VBD stands for VBN too. */
  static Map<PosTag, String> regular(String lemma, PosTag tag) {
    if (tag == PosTag.NN) {
      return Map.of(tag, lemma, PosTag.NNS, withS(lemma));
    }
    if (tag == PosTag.VB) {
      return Map.of(
          tag,
          lemma,
          PosTag.VBZ,
          withS(lemma),
          PosTag.VBD,
          withE(lemma) + "d",
          PosTag.VBG,
          withIng(lemma));
    }
    if (tag == PosTag.JJ && lemma.length() <= MAX_COMPARED_LENGTH) {
      return Map.of(tag, lemma, PosTag.JJR, withE(lemma) + "r", PosTag.JJS, withE(lemma) + "st");
    }
    return Map.of(tag, lemma);
  }

  /** Returns the tag of an irregular form, given that of its lemma. */
  static PosTag tagOfIrregular(String form, PosTag tag) {
    if (tag == PosTag.NN) {
      return PosTag.NNS;
    }
    if (tag == PosTag.JJ) {
      return form.endsWith("st") ? PosTag.JJS : PosTag.JJR;
    }
    if (form.endsWith("ing")) {
      return PosTag.VBG;
    }
    return form.endsWith("s") ? PosTag.VBZ : PosTag.VBD;
  }

  private static String withS(String lemma) {
    boolean takesE = CONSONANT_Y.matcher(lemma).matches() || SIBILANT.matcher(lemma).matches();
    return (takesE ? withE(lemma) : lemma) + "s";
  }

  private static String withE(String lemma) {
    if (CONSONANT_Y.matcher(lemma).matches()) {
      return withoutLast(lemma) + "ie";
    }
    return lemma.endsWith("e") ? lemma : lemma + "e";
  }

  private static String withIng(String lemma) {
    return (SILENT_E.matcher(lemma).matches() ? withoutLast(lemma) : lemma) + "ing";
  }

  private static String withoutLast(String word) {
    return word.substring(0, word.length() - 1);
  }
}
