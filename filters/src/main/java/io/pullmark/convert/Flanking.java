package io.pullmark.convert;

import io.pullmark.options.Extension;
import io.pullmark.text.Cjk;

/** What stands on either side of a delimiter run, and what that lets it do (section 6.2). */
final class Flanking {
  private final char marker;
  private final int length;
  private final boolean spaceBefore;
  private final boolean spaceAfter;
  private final boolean punctuationBefore;
  private final boolean punctuationAfter;
  private final boolean left;
  private final boolean right;

  /**
   * A run as two readers see it: the one that is strictest about CJK punctuation, and the most
   * lenient. They are the same if the extensions are known.
   */
  record Readings(Flanking strict, Flanking lenient) {
    static Readings of(Draft draft, int start, int end, Dialect dialect) {
      return new Readings(
          new Flanking(draft, start, end, dialect.has(Extension.CJK_EMPHASIS)),
          new Flanking(draft, start, end, dialect.mayHave(Extension.CJK_EMPHASIS)));
    }

    boolean opens() {
      return strict.opens() && lenient.opens();
    }

    boolean closes() {
      return strict.closes() && lenient.closes();
    }

    /** A single tilde may also be strikethrough, which opens as an underscore does. */
    boolean mayOpen() {
      return strict.opens() || lenient.opens() || (lenient.marker == '~' && lenient.opensWord());
    }

    boolean mayClose() {
      return strict.closes() || lenient.closes();
    }
  }

  private Flanking(Draft draft, int start, int end, boolean cjkFriendly) {
    int before = draft.before(start);
    int after = draft.after(end);
    marker = draft.charAt(start);
    length = end - start;
    spaceBefore = Characters.isWhitespace(before);
    spaceAfter = Characters.isWhitespace(after);
    boolean cjkBefore = Cjk.isCjk(before) || Cjk.isIdeographicVariationSelector(before);
    if (cjkFriendly && Cjk.isNonEmojiVariationSelector(before)) {
      int base = draft.before(start - 1); // The selector counts as the char that it varies.
      cjkBefore = Cjk.isCjk(base) || Cjk.isFullwidthQuote(base, before);
      before = base;
    }
    punctuationBefore = Characters.isPunctuation(before);
    punctuationAfter = Characters.isPunctuation(after);
    boolean cjk = cjkFriendly && (cjkBefore || Cjk.isCjk(after));
    left = !spaceAfter && (!punctuationAfter || spaceBefore || punctuationBefore || cjk);
    right = !spaceBefore && (!punctuationBefore || spaceAfter || punctuationAfter || cjk);
  }

  private boolean opens() {
    return switch (marker) {
      case '*' -> left;
      case '_' -> opensWord();
      default -> !spaceAfter && (length > 1 || !(punctuationAfter && spaceBefore));
    };
  }

  private boolean closes() {
    return switch (marker) {
      case '*' -> right;
      case '_' -> right && (!left || punctuationAfter);
      default -> length > 1 ? !spaceBefore : right;
    };
  }

  private boolean opensWord() {
    return left && (!right || punctuationBefore);
  }
}
