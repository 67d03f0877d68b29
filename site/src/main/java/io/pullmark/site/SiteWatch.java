package io.pullmark.site;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.generate.BuildSettings;
import io.pullmark.site.generate.SiteGenerator;
import io.pullmark.site.serve.PreviewServer;
import io.pullmark.site.watch.WatchLoop;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a site up to date as its sources and settings change, and may serve a preview of it. It
 * runs on a thread of its own, which keeps Java running until the watch is closed.
 */
public final class SiteWatch implements AutoCloseable {
  private final WatchLoop loop;
  private final @Nullable PreviewServer server;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicReference<@Nullable Throwable> unreported = new AtomicReference<>();
  private final Thread thread = new Thread(this::follow, "pullmark watch");
  private volatile boolean closed;

  private SiteWatch(WatchLoop loop, @Nullable PreviewServer server) {
    this.loop = loop;
    this.server = server;
  }

  /**
   * {@return a builder for a watch with fixed settings} Only a template file is read again.
   *
   * @param site the settings
   */
  public static Builder builder(Site site) {
    Site.Builder settings = site.toBuilder();
    return new Builder(settings::build);
  }

  /**
   * {@return a builder for a watch whose settings can change}
   *
   * @param loader called at the start, and again whenever the template or a {@linkplain
   *     Site.Builder#addSettingsFile settings file} changes. If it throws then, the listener is
   *     told and the last good settings stay.
   */
  public static Builder builder(Callable<Site> loader) {
    return new Builder(Objects.requireNonNull(loader, "loader"));
  }

  /** {@return the address of the preview, if one was asked for} */
  public Optional<URI> previewUri() {
    return Optional.ofNullable(server).map(preview -> URI.create(preview.url()));
  }

  /**
   * Waits until the watch is closed. If something else ends it, such as an exception from the
   * listener, that is thrown here.
   *
   * @throws InterruptedException if this thread is interrupted; the watch goes on
   */
  public void await() throws InterruptedException {
    ended.await();
    throwUnreported();
  }

  /**
   * Stops watching and serving, once a build that has begun is done. If an exception ended the
   * watch and {@link #await} hasn't thrown it, it is thrown here. Closing again does nothing.
   */
  @Override
  public void close() {
    closed = true;
    if (Thread.currentThread().equals(thread)) {
      return;
    }
    boolean interrupted = false;
    while (ended.getCount() > 0) {
      try {
        ended.await();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    throwUnreported();
  }

  private void follow() {
    try (loop;
        server) {
      loop.follow(() -> closed);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      unreported.set(e);
    } finally {
      ended.countDown();
    }
  }

  private void throwUnreported() {
    Throwable thrown = unreported.getAndSet(null);
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  /** Collects the options of a {@link SiteWatch}. It is not thread-safe. */
  public static final class Builder {
    private static final int MAX_PORT = 65_535;

    private final Callable<Site> loader;
    private SiteListener listener = report -> {};
    private boolean poll;
    private @Nullable Integer port;

    private Builder(Callable<Site> loader) {
      this.loader = loader;
    }

    /**
     * Sets the listener.
     *
     * @param listener gets the report of each build
     * @return this builder
     */
    public Builder listener(SiteListener listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Says whether to look for changes several times a second, and not wait for file events.
     *
     * @param enabled true for a mount that sends no events
     * @return this builder
     */
    public Builder poll(boolean enabled) {
      poll = enabled;
      return this;
    }

    /**
     * Serves the site to this machine only, and reloads open pages when it changes.
     *
     * @param port from 1 to 65,535, or 0 for any that is free
     * @return this builder
     * @throws IllegalArgumentException if the port is out of that range
     */
    public Builder serve(int port) {
      if (port < 0 || port > MAX_PORT) {
        throw new IllegalArgumentException("a port is from 0 to " + MAX_PORT + ", not " + port);
      }
      this.port = port;
      return this;
    }

    /**
     * Builds the site on this thread, and then starts watching.
     *
     * @param source the folder of Markdown and other files
     * @param output the folder for the site
     * @return the watch, which runs until it is closed
     * @throws SiteException if the settings, the port or one of the folders can't be used
     */
    public SiteWatch start(Path source, Path output) {
      PreviewServer server = null;
      WatchLoop loop = null;
      boolean started = false;
      try {
        SiteGenerator generator = new SiteGenerator(source, output);
        server = port == null ? null : new PreviewServer(generator.out(), port);
        loop = new WatchLoop(generator, this::load, new ListenerAdapter(listener, server));
        loop.start(poll);
        SiteWatch watch = new SiteWatch(loop, server);
        watch.thread.setDaemon(false);
        watch.thread.start();
        started = true;
        return watch;
      } catch (DiagnosticException e) {
        throw new SiteException(e);
      } finally {
        if (!started && loop != null) {
          loop.close();
        }
        if (!started && server != null) {
          server.close();
        }
      }
    }

    private BuildSettings load() {
      try {
        return loader.call().settings();
      } catch (SiteException e) {
        throw e.problem().diagnostic().toException();
      } catch (Exception e) {
        if (e instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
        String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
        throw Diagnostic.of(DiagnosticKind.SETTINGS, null, message).causedBy(e).toException();
      }
    }
  }
}
