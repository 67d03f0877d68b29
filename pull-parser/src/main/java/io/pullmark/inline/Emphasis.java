package io.pullmark.inline;

import io.pullmark.event.Tag;
import io.pullmark.text.Flanking;

/** Emphasis and strong emphasis (section 6.2). */
final class Emphasis implements DelimiterRule {
  static final Emphasis ASTERISK = new Emphasis('*');
  static final Emphasis UNDERSCORE = new Emphasis('_');

  private final boolean intraword;
  private final Element emphasis;
  private final Element strong;

  private Emphasis(char marker) {
    intraword = marker == '*';
    emphasis = Element.of(new Tag.Emphasis(marker));
    strong = Element.of(new Tag.Strong(marker));
  }

  @Override
  public boolean canOpen(Flanking sides, int length) {
    return intraword ? sides.isLeftFlanking() : sides.opensWord();
  }

  @Override
  public boolean canClose(Flanking sides, int length) {
    return intraword ? sides.isRightFlanking() : sides.closesWord();
  }

  @Override
  public int pairedLength(DelimiterRun opener, DelimiterRun closer) {
    // Rules 9 and 10, which keep the ** in *foo**bar* literal.
    boolean ambiguous = opener.canClose || closer.canOpen;
    if (ambiguous && (opener.length + closer.length) % 3 == 0 && closer.length % 3 != 0) {
      return 0;
    }
    return opener.remaining >= 2 && closer.remaining >= 2 ? 2 : 1;
  }

  @Override
  public Element element(int pairedLength) {
    return pairedLength == 2 ? strong : emphasis;
  }
}
