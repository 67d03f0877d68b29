package io.pullmark.site;

import io.pullmark.site.diagnostic.DiagnosticException;

/**
 * A problem that stops all work, such as a missing source folder or a template with a mistake. What
 * goes wrong with one file of a site is in the {@link SiteReport} instead.
 */
public final class SiteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SiteProblem problem;

  SiteException(DiagnosticException failure) {
    super(failure.getMessage(), failure.getCause());
    this.problem = new SiteProblem(failure.diagnostic());
  }

  /** {@return the problem as data} Serialization keeps only the message and the cause. */
  public SiteProblem problem() {
    return problem;
  }
}
