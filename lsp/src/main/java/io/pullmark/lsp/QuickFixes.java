package io.pullmark.lsp;

import io.pullmark.event.Span;
import io.pullmark.style.LintFinding;
import io.pullmark.style.Linter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The replacements of findings as code actions. They make the edits that the linter's fix does. */
final class QuickFixes {
  /** Each takes a rewrite of the text, and a selection may hold any number. */
  private static final int MOST_FIXES = 10;

  private QuickFixes() {}

  static List<CodeAction> of(Document document, Linter linter, CodeActionParams params) {
    List<String> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
    List<LintFinding> fixable =
        linter.warnings(document.text).stream()
            .filter(finding -> finding.replacement().isPresent())
            .toList();
    Span asked = document.span(params.getRange());
    List<LintFinding> here =
        fixable.stream()
            .filter(one -> one.span().start() <= asked.end() && asked.start() <= one.span().end())
            .limit(MOST_FIXES)
            .toList();
    List<CodeAction> actions = new ArrayList<>();
    if (only.isEmpty() || only.contains(CodeActionKind.QuickFix)) {
      for (LintFinding finding : here) {
        String replacement = finding.replacement().orElseThrow();
        String title =
            replacement.isEmpty()
                ? "Delete \"" + finding.text() + "\""
                : "Replace \"" + finding.text() + "\" with \"" + replacement + "\"";
        action(title, CodeActionKind.QuickFix, document, linter, List.of(finding))
            .ifPresent(actions::add);
      }
    }
    boolean all =
        only.isEmpty()
            ? !here.isEmpty() && fixable.size() > 1
            : only.contains(CodeActionKind.SourceFixAll) || only.contains(CodeActionKind.Source);
    if (all) {
      action("Make all replacements", CodeActionKind.SourceFixAll, document, linter, fixable)
          .ifPresent(actions::add);
    }
    return actions;
  }

  private static Optional<CodeAction> action(
      String title, String kind, Document document, Linter linter, List<LintFinding> findings) {
    String fixed = linter.fix(document.text, findings);
    if (fixed.equals(document.text)) {
      return Optional.empty();
    }
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setDiagnostics(Diagnostics.ofWarnings(document, findings));
    action.setEdit(new WorkspaceEdit(Map.of(document.uri, List.of(difference(document, fixed)))));
    return Optional.of(action);
  }

  private static TextEdit difference(Document document, String fixed) {
    String old = document.text;
    int shorter = Math.min(old.length(), fixed.length());
    int start = 0;
    while (start < shorter && old.charAt(start) == fixed.charAt(start)) {
      start++;
    }
    start -= splitsAPair(old, start) || splitsAPair(fixed, start) ? 1 : 0;
    int kept = 0;
    while (kept < shorter - start
        && old.charAt(old.length() - 1 - kept) == fixed.charAt(fixed.length() - 1 - kept)) {
      kept++;
    }
    kept -= kept > 0 && splitsAPair(old, old.length() - kept) ? 1 : 0;
    return new TextEdit(
        document.range(new Span(start, old.length() - kept)),
        fixed.substring(start, fixed.length() - kept));
  }

  /** No position lies inside a surrogate pair or a CRLF. */
  private static boolean splitsAPair(String text, int at) {
    return at > 0
        && at < text.length()
        && (Character.isLowSurrogate(text.charAt(at)) || text.startsWith("\r\n", at - 1));
  }
}
