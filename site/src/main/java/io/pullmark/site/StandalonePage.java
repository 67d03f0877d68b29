package io.pullmark.site;

import io.pullmark.site.diagnostic.Diagnostic;
import java.util.List;

/** One page that needs no other file, from {@link Site#standalone(Path)}. Immutable. */
public final class StandalonePage {
  private final String html;
  private final List<SiteProblem> problems;

  StandalonePage(String html, List<Diagnostic> warnings) {
    this.html = html;
    this.problems = warnings.stream().map(SiteProblem::new).toList();
  }

  /** {@return the whole page, to be saved as UTF-8} */
  public String html() {
    return html;
  }

  /** {@return its warnings, such as those for images that couldn't be read} */
  public List<SiteProblem> problems() {
    return problems;
  }
}
