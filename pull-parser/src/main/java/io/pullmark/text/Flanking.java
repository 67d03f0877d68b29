package io.pullmark.text;

/**
 * What stands on either side of a delimiter run, and what that lets the run do (section 6.2). One
 * object can be aimed at each run in turn.
 */
public final class Flanking {
  private final boolean cjkFriendly;
  private boolean spaceBefore;
  private boolean spaceAfter;
  private boolean punctuationBefore;
  private boolean punctuationAfter;
  private boolean left;
  private boolean right;

  public Flanking(boolean cjkFriendly) {
    this.cjkFriendly = cjkFriendly;
  }

  /** Aims at the run from {@code start} to {@code end}. */
  public void measure(char[] chars, int start, int end) {
    int before = Chars.codePointBefore(chars, start);
    int base =
        Cjk.isNonEmojiVariationSelector(before) ? Chars.codePointBefore(chars, start - 1) : before;
    measure(base, before, Character.codePointAt(chars, end));
  }

  /**
   * Aims at a run between two code points. With the CJK-friendly amendment, a CJK character on
   * either side lifts the conditions on punctuation, as those scripts put no spaces around it.
   *
   * @param base the code point that {@code before} varies, if that is a variation selector
   */
  public void measure(int base, int before, int after) {
    boolean varied = cjkFriendly && Cjk.isNonEmojiVariationSelector(before);
    spaceBefore = Chars.isWhitespace(before);
    spaceAfter = Chars.isWhitespace(after);
    punctuationBefore = Chars.isPunctuation(varied ? base : before);
    punctuationAfter = Chars.isPunctuation(after);
    boolean cjk = cjkFriendly && (Cjk.isCjk(after) || endsInCjk(base, before, varied));
    left = !spaceAfter && (!punctuationAfter || spaceBefore || punctuationBefore || cjk);
    right = !spaceBefore && (!punctuationBefore || spaceAfter || punctuationAfter || cjk);
  }

  public boolean isLeftFlanking() {
    return left;
  }

  public boolean isRightFlanking() {
    return right;
  }

  /** The rule for {@code _}: left-flanking, and not inside a word. */
  public boolean opensWord() {
    return left && (!right || punctuationBefore);
  }

  /** The rule for {@code _}: right-flanking, and not inside a word. */
  public boolean closesWord() {
    return right && (!left || punctuationAfter);
  }

  /** The rule for {@code ^}: before punctuation only if it clings to something, as in H^+^. */
  public boolean opensScript() {
    return !spaceAfter && !(punctuationAfter && spaceBefore);
  }

  public boolean touchesNext() {
    return !spaceAfter;
  }

  public boolean touchesPrevious() {
    return !spaceBefore;
  }

  public boolean isBetweenPunctuation() {
    return punctuationBefore && punctuationAfter;
  }

  private static boolean endsInCjk(int base, int before, boolean varied) {
    return varied
        ? Cjk.isCjk(base) || Cjk.isFullwidthQuote(base, before)
        : Cjk.isCjk(before) || Cjk.isIdeographicVariationSelector(before);
  }
}
