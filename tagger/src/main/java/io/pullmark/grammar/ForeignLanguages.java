package io.pullmark.grammar;

import java.util.Set;

/** Tells English from the languages in which "a", "an" or a doubled word mean something else. */
public final class ForeignLanguages {
  private static final Set<String> ENGLISH =
      SentenceWords.setOf(
          "the of and to is are you that with for this it be can not by from or if");

  private static final Set<String> OTHER =
      SentenceWords.setOf(
          """
          la le les el los las un una une uno que qui du des au dans vous nous sur avec pas ce se sus
          por para como il di che della uma não ao der das und ist sie dem ein eine zu von nicht auf
          für wird het een je att och är się nie és egy și să ipsum
          """);

  /** English prose has these too, if rarely, so one alone shows nothing. */
  private static final Set<String> SHARED =
      SentenceWords.setOf(
          "de en et est aux pour su con del y es per da non um em os die den mit van na jest az ut sed");

  private ForeignLanguages() {}

  public static boolean isAnotherThanEnglish(SentenceWords words) {
    int lead = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.is(i, ENGLISH)) {
        lead -= 2;
      } else if ((words.is(i, OTHER) || words.is(i, SHARED)) && words.standsAlone(i)) {
        lead += words.is(i, OTHER) ? 2 : 1;
      }
    }
    return lead >= 2;
  }
}
