package io.pullmark.cli;

import io.pullmark.cli.support.Console;
import io.pullmark.cli.support.Failure;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import java.util.function.Consumer;

/** Reports each reference that has no definition as {@code file:line:column}, and counts them. */
final class BrokenLinks implements Consumer<BrokenLink> {
  private final Console console;
  private String sourceName = "";
  private long count;

  BrokenLinks(Console console) {
    this.console = console;
  }

  /** Says which source is parsed next. */
  void enter(Source source) {
    sourceName = source.name();
  }

  @Override
  public void accept(BrokenLink link) {
    count++;
    console.report(describe(sourceName, link));
  }

  static String describe(String sourceName, BrokenLink link) {
    return sourceName + ":" + link.position() + ": no definition for [" + link.label() + "]";
  }

  void failIfAny() {
    failIfAny(count);
  }

  static void failIfAny(long count) {
    if (count > 0) {
      throw new Failure(count + (count == 1 ? " broken link" : " broken links"));
    }
  }
}
