package io.pullmark.lsp;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.site.SiteProblem;
import io.pullmark.style.LintFinding;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Findings, broken links and failures, as the editor shows them. */
final class Diagnostics {
  private static final String SOURCE = "pullmark";

  private Diagnostics() {}

  static List<Diagnostic> ofWarnings(Document document, List<LintFinding> findings) {
    return findings.stream().map(one -> of(document, one)).toList();
  }

  static Diagnostic of(Document document, LintFinding finding) {
    return new Diagnostic(
        document.range(finding.span()),
        finding.message(),
        DiagnosticSeverity.Warning,
        SOURCE,
        finding.rule().id());
  }

  /** A problem has only its start, so the events are asked where its link ends. */
  static List<Diagnostic> ofLinks(
      Document document, List<SiteProblem> problems, Supplier<List<Event>> events) {
    if (problems.isEmpty()) {
      return List.of();
    }
    LinkSpans links = new LinkSpans(events.get());
    return problems.stream()
        .map(
            problem -> {
              // A problem's column doesn't count a byte order mark.
              int mark = problem.line() == 1 && document.text.startsWith("\uFEFF") ? 1 : 0;
              int start =
                  document.offset(
                      new Position((int) problem.line() - 1, (int) problem.column() - 1 + mark));
              Span span =
                  links
                      .startingAt(start)
                      .orElse(new Span(start, document.lineEnd(document.line(start))));
              return new Diagnostic(
                  document.range(span),
                  problem.message(),
                  DiagnosticSeverity.Warning,
                  SOURCE,
                  "broken-link");
            })
        .toList();
  }

  static Diagnostic ofFailure(RuntimeException failure) {
    Range top = new Range(new Position(0, 0), new Position(0, 0));
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return new Diagnostic(top, message, DiagnosticSeverity.Error, SOURCE, "not-checked");
  }
}
