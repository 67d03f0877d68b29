package io.pullmark.convert.rewrite;

import io.pullmark.Parser;
import io.pullmark.convert.blocks.MarkdownDocumentWriter;
import io.pullmark.convert.inlines.InlineWriter;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import java.util.List;

/** What the editors of one attempt share. */
final class Draft {
  final SourceLines source;
  final TargetDialect dialect;
  final SourceEdits edits;
  final DefinitionEditor definitions;

  Draft(SourceLines source, TargetDialect dialect, Parser parser, List<Event> filtered) {
    this.source = source;
    this.dialect = dialect;
    this.edits = new SourceEdits(source.text);
    this.definitions = new DefinitionEditor(source, edits, parser, filtered);
  }

  String inlines(List<Event> content, InlineContext place) {
    return new InlineWriter(dialect, definitions.writer()).write(content, place);
  }

  /** Returns blocks as Markdown, without a last line ending. */
  String blocks(List<Event> events) {
    String markdown = MarkdownDocumentWriter.fragment(dialect, definitions.writer(), events);
    return markdown.endsWith("\n") ? markdown.substring(0, markdown.length() - 1) : markdown;
  }
}
