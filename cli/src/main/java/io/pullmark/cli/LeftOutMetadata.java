package io.pullmark.cli;

import io.pullmark.cli.support.Console;
import io.pullmark.event.LineIndex;
import io.pullmark.options.ParserCallbacks;

/** Warns of each metadata block below the top, since it may be a section between two rules. */
final class LeftOutMetadata implements ParserCallbacks {
  private final Console console;
  private String sourceName = "";

  LeftOutMetadata(Console console) {
    this.console = console;
  }

  /** Says which source is parsed next. */
  void enter(Source source) {
    sourceName = source.name();
  }

  @Override
  public void metadataBelowTop(LineIndex.Position position) {
    console.report(describe(sourceName, position));
  }

  static String describe(String sourceName, LineIndex.Position position) {
    return sourceName
        + ":"
        + position.line()
        + ": left out a metadata block; if it is text, use --enable-front-matter instead of -M";
  }
}
