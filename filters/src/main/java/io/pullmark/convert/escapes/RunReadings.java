package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Flanking;

/**
 * A delimiter run as two readers see it: the one that is strictest about CJK punctuation, and the
 * most lenient. They are the same if the extensions are known.
 */
final class RunReadings {
  private final char marker;
  private final int length;
  private final Flanking strict;
  private final Flanking lenient;

  RunReadings(InlineDraft draft, int start, int end, TargetDialect dialect) {
    marker = draft.charAt(start);
    length = end - start;
    strict = new Flanking(dialect.has(Extension.CJK_EMPHASIS));
    lenient = new Flanking(dialect.mayHave(Extension.CJK_EMPHASIS));
    strict.measure(draft.before(start - 1), draft.before(start), draft.after(end));
    lenient.measure(draft.before(start - 1), draft.before(start), draft.after(end));
  }

  boolean opens() {
    return opens(strict) && opens(lenient);
  }

  private boolean opens(Flanking sides) {
    return switch (marker) {
      case '*' -> sides.isLeftFlanking();
      case '_' -> sides.opensWord();
      default -> length > 1 ? sides.touchesNext() : sides.opensScript();
    };
  }

  boolean closes() {
    return closes(strict) && closes(lenient);
  }

  private boolean closes(Flanking sides) {
    return switch (marker) {
      case '*' -> sides.isRightFlanking();
      case '_' -> sides.closesWord();
      default -> length > 1 ? sides.touchesPrevious() : sides.isRightFlanking();
    };
  }

  /** A single tilde may also be strikethrough, which opens as an underscore does. */
  boolean mayOpen() {
    return opens(strict) || opens(lenient) || (marker == '~' && lenient.opensWord());
  }

  boolean mayClose() {
    return closes(strict) || closes(lenient);
  }
}
