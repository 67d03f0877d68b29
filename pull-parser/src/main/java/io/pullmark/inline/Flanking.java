package io.pullmark.inline;

import io.pullmark.text.Chars;

/**
 * What stands on either side of a delimiter run (section 6.2). One object is aimed at each run in
 * turn.
 */
final class Flanking {
  boolean spaceBefore;
  boolean spaceAfter;
  boolean punctuationBefore;
  boolean punctuationAfter;

  /** Whether the run is left-flanking. */
  boolean left;

  /** Whether the run is right-flanking. */
  boolean right;

  private final boolean cjkFriendly;

  Flanking(boolean cjkFriendly) {
    this.cjkFriendly = cjkFriendly;
  }

  void measure(char[] chars, int start, int end) {
    int before = Chars.codePointBefore(chars, start);
    int after = Character.codePointAt(chars, end);
    spaceBefore = Chars.isWhitespace(before);
    spaceAfter = Chars.isWhitespace(after);
    punctuationBefore = Chars.isPunctuation(before);
    punctuationAfter = Chars.isPunctuation(after);
    if (cjkFriendly) {
      CjkFlanking.amend(this, chars, start, end);
    } else {
      decide(false);
    }
  }

  /** Sets {@link #left} and {@link #right} from the other fields. */
  void decide(boolean ignorePunctuation) {
    left =
        !spaceAfter && (!punctuationAfter || spaceBefore || punctuationBefore || ignorePunctuation);
    right =
        !spaceBefore && (!punctuationBefore || spaceAfter || punctuationAfter || ignorePunctuation);
  }

  /** The rule for {@code _}: left-flanking, and not inside a word. */
  boolean opensWord() {
    return left && (!right || punctuationBefore);
  }

  /** The rule for {@code _}: right-flanking, and not inside a word. */
  boolean closesWord() {
    return right && (!left || punctuationAfter);
  }
}
