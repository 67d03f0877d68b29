package io.pullmark.site;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.generate.BuildResult;
import io.pullmark.site.serve.PreviewServer;
import io.pullmark.site.watch.WatchObserver;
import org.jspecify.annotations.Nullable;

/** Passes what a watch does on to its listener and its preview. */
record ListenerAdapter(SiteListener listener, @Nullable PreviewServer server)
    implements WatchObserver {
  @Override
  public void built(BuildResult result) {
    SiteReport report = new SiteReport(result);
    listener.built(report);
    if (server != null && report.changedOutput()) {
      server.reload();
    }
  }

  @Override
  public void advance(int done, int total) {
    listener.progress(done, total);
  }

  @Override
  public void problem(Diagnostic diagnostic) {
    listener.watchProblem(new SiteProblem(diagnostic));
  }
}
