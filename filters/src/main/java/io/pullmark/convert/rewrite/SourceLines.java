package io.pullmark.convert.rewrite;

import io.pullmark.event.Tag;
import io.pullmark.text.Chars;
import io.pullmark.text.Strings;

/** The lines of a source, and the prefixes that new lines need within its containers. */
final class SourceLines {
  private static final int CODE_INDENT = 4;

  final String text;

  /** Where the first line starts: after a byte-order mark. */
  final int origin;

  /** That of the first line, which new lines get too. */
  final String lineEnding;

  SourceLines(String text) {
    this.text = text;
    this.origin = text.startsWith("\uFEFF") ? 1 : 0;
    int end = lineEnd(0);
    this.lineEnding = end == text.length() ? "\n" : text.substring(end, nextLine(end));
  }

  /** Beyond the edges are line endings. */
  char charAt(int at) {
    return at >= origin && at < text.length() ? text.charAt(at) : '\n';
  }

  boolean isLineEnd(int at) {
    return charAt(at) == '\n' || charAt(at) == '\r';
  }

  int lineStart(int from) {
    int at = from;
    while (!isLineEnd(at - 1)) {
      at--;
    }
    return at;
  }

  int lineEnd(int from) {
    int at = Math.max(from, origin);
    while (!isLineEnd(at)) {
      at++;
    }
    return at;
  }

  int nextLine(int from) {
    int end = lineEnd(from);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** Returns where the line before the one that starts at an offset ends. */
  int previousLineEnd(int lineStart) {
    return Math.max(origin, lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1));
  }

  int skip(int from, String chars) {
    int at = from;
    while (at < text.length() && chars.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** Returns where a block starts, with the indentation that makes it code. */
  int startOf(Block block) {
    int start = block.start();
    if (block.tag instanceof Tag.CodeBlock code && !code.isFenced()) {
      if (charAt(start - 1) == '\t') {
        return start - 1;
      }
      while (block.start() - start < CODE_INDENT && charAt(start - 1) == ' ') {
        start--;
      }
    }
    return start;
  }

  /** Returns the prefix that puts another line's content in the column of an offset. */
  String prefixAt(int offset) {
    StringBuilder prefix = new StringBuilder();
    for (int at = lineStart(offset); at < offset; at++) {
      char c = charAt(at);
      prefix.append(c == '>' || c == '\t' ? c : ' ');
      if (c == '>' && !Chars.isSpaceOrTab(charAt(at + 1))) {
        prefix.append(' ');
      }
    }
    return prefix.toString();
  }

  /** Returns the prefix of the lines that are directly in a block. */
  String prefixIn(Block container) {
    int indent = 0;
    for (Block block = container; block.parent != null; block = block.parent) {
      int start = block.start();
      if (block.tag instanceof Tag.BlockQuote && charAt(start) == '>') {
        return prefixAt(start) + "> " + Strings.repeat(" ", indent);
      } else if (block.tag instanceof Tag.Item || block.tag instanceof Tag.DefinitionDetails) {
        return prefixAt(start) + Strings.repeat(" ", markerWidth(start) + indent);
      } else if (block.tag instanceof Tag.BlockQuote
          || block.tag instanceof Tag.FootnoteDefinition) {
        indent += CODE_INDENT;
      }
    }
    return Strings.repeat(" ", indent);
  }

  /** Section 5.2: the spaces after a marker belong to it, unless they start code or a blank. */
  private int markerWidth(int start) {
    int marker = skip(start, "0123456789") + 1;
    int content = skip(marker, " ");
    if (charAt(marker) == '\t') {
      return Math.max(CODE_INDENT, marker + 1 - start);
    }
    return (content - marker > CODE_INDENT || isLineEnd(content) ? marker + 1 : content) - start;
  }

  /** Returns Markdown with the source's line endings, and a prefix on each line but the first. */
  String prefixed(String markdown, String prefix) {
    StringBuilder lines = new StringBuilder();
    String blank = Strings.stripTrailing(prefix);
    int done = 0;
    for (int end = markdown.indexOf('\n'); end >= 0; end = markdown.indexOf('\n', done)) {
      lines.append(markdown, done, end).append(lineEnding);
      done = end + 1;
      lines.append(markdown.startsWith("\n", done) ? blank : prefix);
    }
    return lines.append(markdown, done, markdown.length()).toString();
  }
}
