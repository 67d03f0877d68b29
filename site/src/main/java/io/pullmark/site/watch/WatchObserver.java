package io.pullmark.site.watch;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.generate.BuildProgress;
import io.pullmark.site.generate.BuildResult;

/** Hears what a {@link WatchLoop} does. */
public interface WatchObserver extends BuildProgress {
  void built(BuildResult result);

  /** Takes a problem that belongs to no result. */
  void problem(Diagnostic diagnostic);
}
