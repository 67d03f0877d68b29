package io.pullmark.site;

/**
 * Hears how builds go. What a method throws ends the build or the watch, and comes out of the call
 * that started it, or later out of {@link SiteWatch#await} or {@link SiteWatch#close}.
 */
@FunctionalInterface
public interface SiteListener {
  /**
   * Called after each build, even one that found nothing to change.
   *
   * @param report the state of the whole site
   */
  void built(SiteReport report);

  /**
   * Called after each file of a build, from several threads at once. It must not close the watch,
   * which would wait for this very build. By default nothing happens.
   *
   * @param done how many files are done
   * @param total how many this build has to do
   */
  default void progress(int done, int total) {}

  /**
   * Called for a problem of a watch that is in no report, such as settings with a mistake or a
   * source folder that has gone. The watch goes on. By default nothing happens.
   *
   * @param problem the error or the warning
   */
  default void watchProblem(SiteProblem problem) {}
}
