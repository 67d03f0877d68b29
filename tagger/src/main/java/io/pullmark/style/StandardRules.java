package io.pullmark.style;

import static io.pullmark.model.PosTag.IN;
import static io.pullmark.model.PosTag.JJ;
import static io.pullmark.model.PosTag.JJR;
import static io.pullmark.model.PosTag.JJS;
import static io.pullmark.model.PosTag.NN;
import static io.pullmark.model.PosTag.NNS;
import static io.pullmark.model.PosTag.RB;
import static io.pullmark.model.PosTag.RBR;
import static io.pullmark.model.PosTag.RBS;
import static io.pullmark.model.PosTag.VBD;
import static io.pullmark.model.PosTag.VBG;
import static io.pullmark.model.PosTag.VBN;
import static io.pullmark.model.PosTag.VBZ;
import static io.pullmark.style.StyleRule.Level.HIGHLIGHT;
import static io.pullmark.style.StyleRule.Level.WARNING;
import static io.pullmark.style.WordPattern.sameAgain;
import static io.pullmark.style.WordPattern.tag;
import static io.pullmark.style.WordPattern.where;
import static io.pullmark.style.WordPattern.word;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The built-in rules. Where two match a word, the earlier one marks it. */
final class StandardRules {
  /** Not 's, which is as often "has" or a possessive. */
  private static final WordPattern BE = words("be am is are was were been being 'm 're");

  private static final WordPattern ADVERBS = tag(RB, RBR).upTo(2);
  private static final WordPattern WILL = words("will shall 'll wo");
  private static final WordPattern MODIFIER =
      tag(JJ, JJR, JJS, RB, RBR, RBS).unless(words("not n't"));

  /** The tagger can take a participle for a past tense, which can't follow "be". */
  private static final WordPattern PASSIVE = BE.then(ADVERBS).then(tag(VBN, VBD).unless(BE));

  private static final WordPattern WEASEL =
      words(
              """
              very fairly quite extremely exceedingly remarkably surprisingly interestingly relatively
              significantly substantially clearly obviously arguably basically largely mostly somewhat
              various several vast
              """)
          .or(word("many").and(tag(JJ)))
          .or(word("a").then(word("number")).then(word("of")))
          .or(words("some experts critics").then(words("say believe claim argue")));

  /** "That that" and "had had" are English. */
  private static final WordPattern REPEATED =
      where(word -> Character.isLetter(word.text().charAt(0)) && word.spaceAfter())
          .unless(words("that had"))
          .then(sameAgain());

  private static final WordPattern ANNOUNCEMENT =
      words("we i")
          .then(WILL)
          .then(ADVERBS)
          .then(words("show see discuss describe explain present demonstrate prove argue"));

  private static final WordPattern ABSTRACT_NOUN =
      tag(NN, NNS)
          .and(endsIn("ion ions ism isms ity ities ment ments ness ance ances ence ences"))
          .unless(
              words(
                  "lion lions onion onions city cities moment moments comment comments fence fences dance dances sentence sentences"));

  private static final WordPattern ACADEMIC =
      MODIFIER.and(endsIn("able ible al ally ant ary ful ic ive ively less ous ously"));

  static final List<StyleRule> ALL =
      List.of(
          new StyleRule("repeated-word", WARNING, "a word is repeated", REPEATED),
          new StyleRule(
              "announcement", WARNING, "say it, instead of saying that you will", ANNOUNCEMENT),
          new StyleRule(
              "future-progressive",
              WARNING,
              "a simple tense is shorter",
              WILL.then(ADVERBS).then(word("be")).then(ADVERBS).then(tag(VBG))),
          new StyleRule("passive-voice", WARNING, "passive voice hides who acts", PASSIVE),
          new StyleRule("weasel-word", WARNING, "a weasel word claims without committing", WEASEL),
          new StyleRule("abstract-noun", HIGHLIGHT, "abstract noun", ABSTRACT_NOUN),
          new StyleRule("academic-ad-word", HIGHLIGHT, "academic adjective or adverb", ACADEMIC),
          new StyleRule("ad-word", HIGHLIGHT, "adjective or adverb", MODIFIER.unless(ACADEMIC)),
          new StyleRule("be-verb", HIGHLIGHT, "form of \"be\"", BE.or(word("'s").and(tag(VBZ)))),
          new StyleRule(
              "preposition",
              HIGHLIGHT,
              "preposition",
              tag(IN)
                  .unless(
                      words("that if because although though whether unless while so whereas"))));

  private StandardRules() {}

  private static WordPattern words(String list) {
    return word(list.strip().split("\\s+", -1));
  }

  private static WordPattern endsIn(String list) {
    String[] endings = list.split(" ", -1);
    return where(
        word -> {
          String lower = word.text().toLowerCase(Locale.ROOT);
          return Stream.of(endings)
              .anyMatch(ending -> lower.length() > ending.length() + 2 && lower.endsWith(ending));
        });
  }
}
