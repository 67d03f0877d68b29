package io.pullmark.cli.watch;

import io.pullmark.cli.site.Report;
import io.pullmark.cli.site.Reporter;
import io.pullmark.cli.site.Settings;
import io.pullmark.cli.site.SettingsSource;
import io.pullmark.cli.site.Site;
import io.pullmark.cli.site.Stamp;
import io.pullmark.cli.support.Console;
import io.pullmark.cli.support.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a site, and then updates it whenever its sources or its settings change. */
public final class Watcher implements AutoCloseable {
  /** How often files are looked at for which no events come. */
  private static final Duration TICK = Duration.ofMillis(200);

  private final Site site;
  private final SettingsSource settingsSource;
  private final Console console;
  private final Reporter reporter;

  /** The template and the config file may be anywhere, so they are polled and not watched. */
  private final Map<Path, Stamp> settingsStamps = new HashMap<>();

  private Settings settings;
  private @Nullable FileEvents events;
  private @Nullable String lastFailure;

  public Watcher(Site site, SettingsSource settingsSource, Console console) {
    this.site = site;
    this.settingsSource = settingsSource;
    this.console = console;
    this.reporter = new Reporter(console, console.isTerminal());
    this.settings = settingsSource.load();
    stampSettings();
  }

  /** Builds the site. It listens first, so that a save during the build isn't missed. */
  public void start(boolean poll) {
    if (!poll) {
      listen();
    }
    update();
  }

  /** Follows changes until the thread is interrupted, and tells of each that reaches the output. */
  public void follow(Runnable onChange) throws InterruptedException {
    while (!Thread.interrupted()) {
      try {
        boolean sourcesChanged = awaitSources();
        if ((reloadSettings() || sourcesChanged) && update().changedOutput()) {
          onChange.run();
        }
        lastFailure = null;
      } catch (Failure failure) {
        if (!Objects.equals(failure.getMessage(), lastFailure)) {
          console.error(failure.getMessage());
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

  private Report update() {
    return reporter.follow(progress -> site.update(settings, progress));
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
    console.error("no file events come from " + site.source() + "; polling instead");
  }

  /** Settings with a mistake are reported, and the last good ones stay. */
  private boolean reloadSettings() {
    if (settingsStamps.entrySet().stream()
        .allMatch(e -> Stamp.of(e.getKey()).equals(e.getValue()))) {
      return false;
    }
    settingsStamps.replaceAll((file, old) -> Stamp.of(file));
    try {
      settings = settingsSource.load();
      return true;
    } catch (Failure failure) {
      console.error(failure.getMessage());
      return false;
    } finally {
      stampSettings();
    }
  }

  /** Known files keep the stamp from before they were read, so a save meanwhile counts. */
  private void stampSettings() {
    settingsStamps.keySet().retainAll(settingsSource.files());
    settingsSource.files().forEach(file -> settingsStamps.computeIfAbsent(file, Stamp::of));
  }
}
