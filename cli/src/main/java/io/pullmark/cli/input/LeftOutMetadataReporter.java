package io.pullmark.cli.input;

import io.pullmark.cli.console.Console;
import io.pullmark.event.LineIndex;
import io.pullmark.options.ParserCallbacks;

/** Warns of each metadata block below the top, since it may be a section between two rules. */
public final class LeftOutMetadataReporter implements ParserCallbacks {
  private final Console console;
  private String sourceName = "";

  public LeftOutMetadataReporter(Console console) {
    this.console = console;
  }

  /** Says which source is parsed next. */
  public void enter(MarkdownSource source) {
    sourceName = source.name();
  }

  @Override
  public void metadataBelowTop(LineIndex.Position position) {
    console.report(
        sourceName + ":" + position.line() + ": left out a metadata block" + FlagHints.METADATA);
  }
}
