package io.pullmark.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.pullmark.site.SiteProblem.Kind;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against a hang only.
class SiteWatchTest extends SiteFolders {
  private final BlockingQueue<SiteProblem> heard = new LinkedBlockingQueue<>();
  private final SiteListener listener =
      new SiteListener() {
        @Override
        public void built(SiteReport report) {}

        @Override
        public void watchProblem(SiteProblem problem) {
          heard.add(problem);
        }
      };

  @Test
  void aSaveAndAChangedTemplateReachTheOutput() throws Exception {
    source("a.md", "one");
    Site site = Site.builder().template(write(top, "t", "{{{html}}}")).build();
    try (SiteWatch watch = site.watch(src, out, listener)) {
      assertThat(output("a.html")).contains("one");
      assertThat(watch.previewUri()).isEmpty();
      source("a.md", "two");
      awaitPage("two");
      write(top, "t", "three");
      awaitPage("three");
    }
  }

  @Test
  void settingsAreLoadedAgainAndTheLastGoodOnesOutliveAMistake() throws Exception {
    source("a.md", "");
    write(top, "first", "one");
    Path config = write(top, "config", "first");
    Callable<Site> loader =
        () ->
            Site.builder()
                .addSettingsFile(config)
                .template(top.resolve(Files.readString(config)))
                .build();
    SiteWatch watch = SiteWatch.builder(loader).listener(listener).poll(true).start(src, out);
    try (watch) {
      Files.delete(config);
      awaitProblem(Kind.SETTINGS);
      write(top, "config", "second");
      awaitProblem(Kind.FILE_ACCESS);
      assertThat(output("a.html")).isEqualTo("one");

      write(top, "second", "two");
      awaitPage("two");
    }
  }

  @Test
  void thePreviewIsServedUntilTheWatchIsClosed() throws Exception {
    source("README.md", "hello");
    SiteWatch watch = SiteWatch.builder(Site.standard()).serve(0).start(src, out);
    URI uri = watch.previewUri().orElseThrow();
    try (watch;
        InputStream page = uri.toURL().openStream()) {
      assertThat(new String(page.readAllBytes(), UTF_8)).contains("<p>hello</p>");
      SiteWatch.Builder rival = SiteWatch.builder(Site.standard()).serve(uri.getPort());
      assertThat(
              catchThrowableOfType(SiteException.class, () -> rival.start(src, out))
                  .problem()
                  .kind())
          .isEqualTo(Kind.PORT);
    }

    watch.await();
    assertThatThrownBy(() -> uri.toURL().openStream()).isInstanceOf(ConnectException.class);
  }

  @Test
  void whatTheListenerThrowsEndsTheWatchAndComesOutOnce() throws Exception {
    RuntimeException thrown = new IllegalStateException();
    SiteListener failing =
        report -> {
          if (report.pages() > 0) {
            throw thrown;
          }
        };
    try (SiteWatch watch = Site.standard().watch(src, out, failing)) {
      source("a.md", "");
      assertThatThrownBy(watch::await).isSameAs(thrown);
    }
  }

  @Test
  void aListenerMayCloseItsWatch() throws Exception {
    AtomicReference<SiteWatch> watch = new AtomicReference<>();
    watch.set(
        Site.standard()
            .watch(
                src,
                out,
                report -> {
                  if (report.pages() > 0) {
                    watch.get().close();
                  }
                }));
    source("a.md", "");
    watch.get().await();

    assertThat(outputs()).contains("a.html");
  }

  private void awaitPage(String text) throws InterruptedException {
    while (!output("a.html").contains(text)) {
      Thread.sleep(10);
    }
  }

  private void awaitProblem(Kind kind) throws InterruptedException {
    while (heard.take().kind() != kind) {
      // One mistake may be heard of twice, as its file's time settles.
    }
  }
}
