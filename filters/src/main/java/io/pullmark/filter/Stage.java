package io.pullmark.filter;

import io.pullmark.push.Bypass;
import io.pullmark.push.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * What one filter does to one document: it is given each event, and gives any number to the next.
 * In a pushed pipeline it isn't given the leaves that take the {@link Bypass}.
 */
abstract class Stage extends Receiver {
  /**
   * Set by the {@link Chain}. Each stage calls it directly, so the JIT sees one type at each site.
   */
  @SuppressWarnings("NullAway.Init")
  Receiver next;

  private final int needs;
  private @Nullable Bypass bypass;
  private boolean holding;

  /** Takes the kinds of leaf that the stage must see even while it holds nothing back. */
  Stage(int needs) {
    this.needs = needs;
  }

  /** Passes on what was held back, once the document has ended. */
  void end() {}

  /** Becomes part of a pushed pipeline, before the first event. */
  final void standBeside(Bypass bypass) {
    this.bypass = bypass;
    bypass.need(needs);
  }

  /** Says whether events are being held back, which no leaf may then overtake. */
  final void setHolding(boolean holds) {
    if (holds != holding && bypass != null) {
      if (holds) {
        bypass.hold();
      } else {
        bypass.release();
      }
    }
    holding = holds;
  }
}
