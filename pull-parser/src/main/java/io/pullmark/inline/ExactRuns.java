package io.pullmark.inline;

import io.pullmark.text.Flanking;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A delimiter whose runs pair only with runs of the same length, and are used up whole. */
final class ExactRuns implements DelimiterRule {
  /** Longer runs would share a class of closers with shorter ones. */
  static final int MAX_LENGTH = 3;

  /** What must stand around a run for it to open or close. */
  enum Sides {
    /** As for {@code *}. */
    FLANKING,
    /** As for {@code _}: not inside a word. */
    WORD,
    /** Anything but whitespace on the inner side. */
    TOUCHING,
    /** It opens before punctuation only if it clings to something, as in {@code H^+^}. */
    SCRIPT
  }

  /** What a run of one length means. */
  record Meaning(Element element, Sides sides) {}

  private final @Nullable Meaning[] byLength = new Meaning[MAX_LENGTH + 1];

  /** Gives a length its meaning, and returns false if it has one already. */
  boolean define(int length, Meaning meaning) {
    boolean free = byLength[length] == null;
    if (free) {
      byLength[length] = meaning;
    }
    return free;
  }

  @Override
  public boolean canOpen(Flanking sides, int length) {
    Meaning meaning = meaning(length);
    return meaning != null
        && switch (meaning.sides()) {
          case FLANKING -> sides.isLeftFlanking();
          case WORD -> sides.opensWord();
          case TOUCHING -> sides.touchesNext();
          case SCRIPT -> sides.opensScript();
        };
  }

  @Override
  public boolean canClose(Flanking sides, int length) {
    Meaning meaning = meaning(length);
    return meaning != null
        && switch (meaning.sides()) {
          case FLANKING, SCRIPT -> sides.isRightFlanking();
          case WORD -> sides.closesWord();
          case TOUCHING -> sides.touchesPrevious();
        };
  }

  @Override
  public int pairedLength(DelimiterRun opener, DelimiterRun closer) {
    return opener.length == closer.length ? closer.length : 0;
  }

  @Override
  public Element element(int pairedLength) {
    return Objects.requireNonNull(meaning(pairedLength)).element();
  }

  private @Nullable Meaning meaning(int length) {
    return length <= MAX_LENGTH ? byLength[length] : null;
  }
}
