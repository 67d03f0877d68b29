package io.pullmark.cli.format;

import io.pullmark.event.LineIndex;
import io.pullmark.style.LintFinding;
import io.pullmark.style.Linter;
import java.util.List;

/** One of the forms in which {@code lint} gives its findings. */
public interface LintReport {
  /** A text that has been checked, and what messages call it. */
  record Document(
      String name, String text, LineIndex lines, Linter linter, List<LintFinding> findings) {}

  void add(Document document);

  default void end() {}
}
