package io.pullmark.site.watch;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.generate.BuildSettings;
import io.pullmark.site.generate.SiteGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds a site, and then updates it whenever its sources or its settings change. */
public final class WatchLoop implements AutoCloseable {
  /** How often files are looked at for which no events come. */
  private static final Duration TICK = Duration.ofMillis(200);

  private final SiteGenerator site;
  private final SettingsReloader settings;
  private final WatchObserver observer;

  private @Nullable FileEvents events;
  private @Nullable String lastFailure;

  public WatchLoop(SiteGenerator site, Supplier<BuildSettings> loader, WatchObserver observer) {
    this.site = site;
    this.settings = new SettingsReloader(loader);
    this.observer = observer;
  }

  /** Builds the site. It listens first, so that a save during the build isn't missed. */
  public void start(boolean poll) {
    if (!poll) {
      listen();
    }
    update();
  }

  /** Follows changes until it is told to stop, which it asks at each tick. */
  public void follow(BooleanSupplier stopped) throws InterruptedException {
    while (!stopped.getAsBoolean()) {
      try {
        boolean sourcesChanged = awaitSources();
        if (!stopped.getAsBoolean() && (settings.reload(observer::problem) || sourcesChanged)) {
          update();
        }
        lastFailure = null;
      } catch (DiagnosticException failure) {
        if (!Objects.equals(failure.getMessage(), lastFailure)) {
          observer.problem(failure.diagnostic());
        }
        lastFailure = failure.getMessage();
      }
    }
  }

  @Override
  public void close() {
    if (events != null) {
      events.close();
      events = null;
    }
  }

  /** Watches every folder that is there now. An update must follow, for what came before. */
  private void listen() {
    close();
    try {
      events = new FileEvents(site.source().path(), site::ignores);
    } catch (IOException e) {
      fallBackToPolling();
    }
  }

  private void update() {
    observer.built(site.update(settings.current(), observer));
  }

  private boolean awaitSources() throws InterruptedException {
    if (events != null && events.isWorking()) {
      boolean announced = events.await(TICK);
      if (events.hasLostEvents()) {
        listen();
        return true;
      }
      return announced || lastFailure != null || site.hasUnannouncedChange();
    } else if (events != null) {
      fallBackToPolling();
    }
    Thread.sleep(TICK.toMillis());
    return lastFailure != null || site.hasChanged();
  }

  private void fallBackToPolling() {
    close();
    String message = "no file events come from " + site.source() + "; polling instead";
    observer.problem(Diagnostic.of(DiagnosticKind.NO_FILE_EVENTS, site.source().named(), message));
  }
}
