package io.pullmark.lsp;

import io.pullmark.style.LintFinding;
import io.pullmark.style.StyleRule;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Findings at the level of a highlight, as semantic tokens. */
final class Highlights {
  /** The legend is sent before any config is read, so other rules share the first type. */
  private static final List<String> TYPES =
      List.of(
          "highlight", "abstract-noun", "academic-ad-word", "ad-word", "be-verb", "preposition");

  private Highlights() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  /** Tokens may not overlap or span lines, and each is placed relative to the one before. */
  static SemanticTokens of(Document document, List<LintFinding> findings) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastStart = 0;
    int done = 0;
    for (LintFinding finding : findings) {
      int type = Math.max(0, TYPES.indexOf(finding.rule().id()));
      int end = finding.rule().level() == StyleRule.Level.WARNING ? 0 : (int) finding.span().end();
      for (int start = Math.max(done, (int) finding.span().start()); start < end; start = done) {
        int line = document.line(start);
        int stop = Math.min(end, document.lineEnd(line));
        if (stop > start) {
          int from = line == lastLine ? lastStart : document.lineStart(line);
          data.addAll(List.of(line - lastLine, start - from, stop - start, type, 0));
          lastLine = line;
          lastStart = start;
        }
        done = stop == end ? end : document.lineStart(line + 1);
      }
    }
    return new SemanticTokens(data);
  }
}
