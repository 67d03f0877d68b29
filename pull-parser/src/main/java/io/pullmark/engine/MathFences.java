package io.pullmark.engine;

import io.pullmark.block.Tape;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;

/** GitHub's {@code math} fence, which comes out as the same lines between {@code $$} would. */
final class MathFences {
  private MathFences() {}

  /** One that holds nothing stays an empty code block, as there is no formula. */
  static boolean isOne(Tape tape, int fence) {
    return ((Tag.CodeBlock) tape.tag(fence)).info().equals("math")
        && tape.after(fence) > fence + 1
        && !Strings.isBlank(VerbatimText.of(tape, fence).toString());
  }

  static Event formula(Tape tape, int fence, Span span) {
    StringBuilder tex = new StringBuilder("\n");
    for (String line : Strings.lines(VerbatimText.of(tape, fence).toString())) {
      tex.append(Strings.stripLeading(line)).append('\n');
    }
    return new Event.DisplayMath(tex.toString(), span);
  }
}
