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
import static io.pullmark.model.PosTag.VBG;
import static io.pullmark.model.PosTag.VBZ;
import static io.pullmark.style.StyleRule.Level.HIGHLIGHT;
import static io.pullmark.style.StyleRule.Level.WARNING;
import static io.pullmark.style.WordPattern.tag;
import static io.pullmark.style.WordPattern.where;
import static io.pullmark.style.WordPattern.word;

import io.pullmark.grammar.Articles;
import io.pullmark.grammar.Check;
import io.pullmark.grammar.PassiveVoice;
import io.pullmark.grammar.PossessiveOrContraction;
import io.pullmark.grammar.RepeatedWord;
import io.pullmark.grammar.ThenOrThan;
import io.pullmark.grammar.WeaselWord;
import io.pullmark.grammar.WrongVerbForm;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The built-in rules. Where two match a word, the earlier one marks it. */
final class StandardRules {
  /** Not 's, which is as often "has" or a possessive. */
  private static final WordPattern BE = words("be am is are was were been being 'm 're");

  private static final WordPattern ADVERBS = tag(RB, RBR).upTo(2);
  private static final WordPattern WILL = words("will shall 'll wo");

  /** A symbol that the tagger has never seen, such as an emoji, can get any tag. */
  private static final WordPattern SPELT =
      where(word -> Character.isLetterOrDigit(word.text().codePointAt(0)));

  private static final WordPattern MODIFIER =
      tag(JJ, JJR, JJS, RB, RBR, RBS).and(SPELT).unless(words("not n't"));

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

  static final StyleRule REPEATED_WORD =
      warning("repeated-word", "a word is repeated", RepeatedWord::at);

  private static final List<StyleRule> MISTAKES =
      List.of(
          REPEATED_WORD,
          warning("a-an", "the article doesn't fit the next sound", Articles::wrongForTheSound),
          warning("double-article", "one of these two is left over", Articles::doubled),
          possessive("its-its", "its", "it", "'s", "it is"),
          possessive("your-youre", "your", "you", "'re", "you are"),
          possessive("their-theyre", "their", "they", "'re", "they are"),
          warning("then-than", "\"than\" compares, and \"then\" tells when", ThenOrThan::at),
          warning("could-of", "a modal takes \"have\", not \"of\"", WrongVerbForm::ofForHave),
          warning(
              "verb-form",
              "a modal or \"to\" takes a verb's base form, or \"be\" and a participle",
              WrongVerbForm::inflected),
          warning("phrasal-verb", "the verb is two words", WrongVerbForm::closedUp),
          warning("lets", "\"let's\" is short for \"let us\"", WrongVerbForm::letsForLetUs));

  private static final List<StyleRule> WORDING =
      List.of(
          REPEATED_WORD,
          new StyleRule(
              "announcement", WARNING, "say it, instead of saying that you will", ANNOUNCEMENT),
          new StyleRule(
              "future-progressive",
              WARNING,
              "a simple tense is shorter",
              WILL.then(ADVERBS).then(word("be")).then(ADVERBS).then(tag(VBG))),
          warning("passive-voice", "passive voice hides who acts", PassiveVoice::at),
          warning("weasel-word", "a weasel word claims without committing", WeaselWord::at));

  private static final List<StyleRule> HIGHLIGHTS =
      List.of(
          new StyleRule("abstract-noun", HIGHLIGHT, "abstract noun", ABSTRACT_NOUN),
          new StyleRule("academic-ad-word", HIGHLIGHT, "academic adjective or adverb", ACADEMIC),
          new StyleRule("ad-word", HIGHLIGHT, "adjective or adverb", MODIFIER.unless(ACADEMIC)),
          new StyleRule("be-verb", HIGHLIGHT, "form of \"be\"", BE.or(word("'s").and(tag(VBZ)))),
          new StyleRule(
              "preposition",
              HIGHLIGHT,
              "preposition",
              tag(IN)
                  .and(SPELT)
                  .unless(
                      words("that if because although though whether unless while so whereas"))));

  static final List<StyleRule> ESSAY = join(WORDING, HIGHLIGHTS);
  static final List<StyleRule> DOCS = join(MISTAKES, HIGHLIGHTS);
  static final List<StyleRule> ALL = join(MISTAKES, ESSAY);

  private StandardRules() {}

  private static List<StyleRule> join(List<StyleRule> first, List<StyleRule> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private static StyleRule warning(String id, String message, Check check) {
    return new StyleRule(id, WARNING, message, WordPattern.of(check));
  }

  private static StyleRule possessive(
      String id, String possessive, String pronoun, String clitic, String inFull) {
    return warning(
        id,
        "\"" + possessive + "\" owns, and \"" + pronoun + clitic + "\" is \"" + inFull + "\"",
        new PossessiveOrContraction(possessive, pronoun, clitic));
  }

  private static WordPattern words(String list) {
    return word(list.strip().split("\\s+", -1));
  }

  private static WordPattern endsIn(String list) {
    String[] endings = list.split(" ", -1);
    return where(
        word -> {
          String lower = word.text().toLowerCase(Locale.ROOT);
          for (String ending : endings) {
            if (lower.length() > ending.length() + 2 && lower.endsWith(ending)) {
              return true;
            }
          }
          return false;
        });
  }
}
