package io.pullmark.cli.input;

import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.console.Console;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import java.util.function.Consumer;

/** Reports each reference that has no definition as {@code file:line:column}, and counts them. */
public final class BrokenLinkReporter implements Consumer<BrokenLink> {
  private final Console console;
  private String sourceName = "";
  private long count;

  public BrokenLinkReporter(Console console) {
    this.console = console;
  }

  /** Says which source is parsed next. */
  public void enter(MarkdownSource source) {
    sourceName = source.name();
  }

  @Override
  public void accept(BrokenLink link) {
    count++;
    console.report(
        sourceName + ":" + link.position() + ": no definition for [" + link.label() + "]");
  }

  public void failIfAny() {
    failIfAny(count);
  }

  public static void failIfAny(long count) {
    if (count > 0) {
      throw new CommandException(count + (count == 1 ? " broken link" : " broken links"));
    }
  }
}
