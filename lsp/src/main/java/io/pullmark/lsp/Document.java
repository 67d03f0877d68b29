package io.pullmark.lsp;

import io.pullmark.event.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of an open text. The protocol's columns are UTF-16 chars, as Java's offsets are. */
final class Document {
  final String uri;
  final int version;
  final String text;
  private final int[] lineStarts;

  Document(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        starts.add(at + 1);
      }
    }
    this.lineStarts = starts.build().toArray();
  }

  Document with(int newVersion, TextDocumentContentChangeEvent change) {
    if (change.getRange() == null) {
      return new Document(uri, newVersion, change.getText());
    }
    Span old = span(change.getRange());
    return new Document(
        uri,
        newVersion,
        text.substring(0, (int) old.start()).concat(change.getText())
            + text.substring((int) old.end()));
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text.length();
    }
    int line = Math.max(0, position.getLine());
    return lineStarts[line]
        + Math.min(Math.max(0, position.getCharacter()), lineEnd(line) - lineStarts[line]);
  }

  Span span(Range range) {
    int one = offset(range.getStart());
    int other = offset(range.getEnd());
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  int line(long offset) {
    int found = Arrays.binarySearch(lineStarts, (int) offset);
    return found >= 0 ? found : -found - 2;
  }

  int lineStart(int line) {
    return lineStarts[line];
  }

  int lineEnd(int line) {
    if (line + 1 == lineStarts.length) {
      return text.length();
    }
    int next = lineStarts[line + 1];
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  Position position(long offset) {
    int line = line(offset);
    return new Position(line, (int) offset - lineStarts[line]);
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }
}
