package io.pullmark.grammar;

import java.util.Set;

/** Tells English from the languages in which "a", "an" or a doubled word mean something else. */
public final class Languages {
  private static final Set<String> ENGLISH =
      Words.setOf("the of and to is are you that with for this it be can not by from or if");

  private static final Set<String> OTHER =
      Words.setOf(
          """
          de la le les el los las un una une uno que qui en et est du des au aux pour dans vous nous
          sur avec pas ce se su sus por para con del y es como il di che per della da non um uma
          não em os ao der die das und ist sie den dem ein eine mit zu von nicht auf für wird het een
          van je att och är na się jest nie az és egy și să ut sed ipsum
          """);

  private Languages() {}

  public static boolean isAnotherThanEnglish(Words words) {
    int lead = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.is(i, ENGLISH)) {
        lead--;
      } else if (words.is(i, OTHER) && words.standsAlone(i)) {
        lead++;
      }
    }
    return lead > 0;
  }
}
