package io.pullmark.site.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.site.files.Resources;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Tells browsers the version of the site, as server-sent events. A page knows the version that it
 * was served at, so it misses no change that comes while it loads or is disconnected.
 */
final class ReloadEvents {
  /** No file is served at a hidden name, so this one is free. */
  static final String PATH = "/.pullmark/events";

  private static final String SCRIPT = Resources.text(ReloadEvents.class, "reload.js");

  /** Only a write shows that a browser has gone. */
  private static final long HEARTBEAT_MILLIS = 15_000;

  /** It starts at the time, so that pages from an earlier run are out of date too. */
  private long version = System.currentTimeMillis();

  synchronized void announce() {
    version++;
    notifyAll();
  }

  /** Returns the HTML that makes a page follow changes from now on. */
  synchronized String script() {
    return "<script data-events=\"%s\" data-version=\"%s\">%s</script>\n"
        .formatted(PATH, version, SCRIPT);
  }

  void stream(HttpResponse response) throws IOException {
    OutputStream out = response.start(HttpResponse.Status.OK, "text/event-stream");
    try {
      for (long sent = awaitOtherThan(0); response.hasBody(); sent = awaitOtherThan(sent)) {
        out.write(("retry: 500\ndata: " + sent + "\n\n").getBytes(UTF_8));
        out.flush();
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Waking early only sends the heartbeat early.
  private synchronized long awaitOtherThan(long known) throws InterruptedException {
    if (version == known) {
      wait(HEARTBEAT_MILLIS);
    }
    return version;
  }
}
