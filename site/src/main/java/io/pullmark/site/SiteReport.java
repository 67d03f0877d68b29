package io.pullmark.site;

import io.pullmark.site.generate.BuildResult;
import java.time.Duration;
import java.util.List;

/**
 * The state of a site after a build. A file with an error keeps its old output, and the others are
 * built. Immutable.
 */
public final class SiteReport {
  private final BuildResult result;
  private final List<SiteProblem> problems;

  SiteReport(BuildResult result) {
    this.result = result;
    this.problems = result.diagnostics().stream().map(SiteProblem::new).toList();
  }

  /** {@return how many Markdown files are pages of the site, whether they changed or not} */
  public int pages() {
    return result.pages();
  }

  /** {@return how many other sources have a copy in the site, whether they changed or not} */
  public int copies() {
    return result.copies();
  }

  /**
   * {@return how many files this build wrote} A file that had its content already isn't written.
   */
  public int written() {
    return result.written();
  }

  /** {@return how many files this build deleted} */
  public int removed() {
    return result.removed();
  }

  /** {@return whether this build wrote or deleted any file} */
  public boolean changedOutput() {
    return written() + removed() > 0;
  }

  /** {@return how long this build took} */
  public Duration duration() {
    return result.duration();
  }

  /** {@return the problems of the whole site, with the errors last} */
  public List<SiteProblem> problems() {
    return problems;
  }

  /** {@return whether any problem is an error} A broken link is only a warning. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(SiteProblem::isError);
  }

  @Override
  public String toString() {
    return "SiteReport[pages=%s, copies=%s, written=%s, removed=%s, problems=%s]"
        .formatted(pages(), copies(), written(), removed(), problems);
  }
}
