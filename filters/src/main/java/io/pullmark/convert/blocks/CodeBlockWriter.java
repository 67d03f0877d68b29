package io.pullmark.convert.blocks;

import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.List;
import java.util.stream.Collectors;

/** Indented and fenced code blocks (sections 4.4 and 4.5). */
final class CodeBlockWriter {
  static final String INDENT = "    ";
  private static final int MIN_FENCE = 3;

  private CodeBlockWriter() {}

  /** Indented code has no info string, and can't start or end with a blank line. */
  static boolean canIndent(Tag.CodeBlock code, String content) {
    if (code.isFenced() || !code.info().isEmpty() || content.isEmpty()) {
      return false;
    }
    List<String> lines = Strings.lines(content);
    return !Strings.isBlank(lines.get(0)) && !Strings.isBlank(lines.get(lines.size() - 1));
  }

  /** Returns whether a bullet and the first line could make a thematic break or a delimiter row. */
  static boolean mayJoinBullet(String content) {
    return Strings.firstLine(content).chars().allMatch(c -> "-*|: \t".indexOf(c) >= 0);
  }

  static String indented(String content) {
    return Strings.lines(content).stream()
        .map(line -> line.isEmpty() ? "\n" : INDENT + line + "\n")
        .collect(Collectors.joining());
  }

  static String fenced(Tag.CodeBlock code, String content) {
    String marker = code.fence().startsWith("~") || code.info().contains("`") ? "~" : "`";
    int longest =
        content.indexOf(marker.charAt(0)) < 0
                || !content.contains(Strings.repeat(marker, MIN_FENCE))
            ? 0
            : Strings.lines(content).stream()
                .mapToInt(line -> closingLength(line, marker))
                .max()
                .orElse(0);
    String fence =
        Strings.repeat(marker, Math.max(Math.max(MIN_FENCE, code.fence().length()), longest + 1));
    String info = LiteralSpelling.info(code.info());
    return fence
        + (info.startsWith(marker) ? " " : "")
        + info
        + "\n"
        + LiteralSpelling.terminated(content)
        + fence;
  }

  /** Returns the length of the longest fence that a line would close. */
  static int closingLength(String line, String marker) {
    String run = Strings.strip(line);
    return line.startsWith(INDENT) || !run.equals(Strings.repeat(marker, run.length()))
        ? 0
        : run.length();
  }
}
