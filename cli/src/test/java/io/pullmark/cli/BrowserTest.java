package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90) // Against a hang only.
class BrowserTest extends SiteFixture {
  private Chromium browser;

  @BeforeEach
  void startBrowser() throws Exception {
    browser = new Chromium(Files.createDirectory(top.resolve("profile")));
  }

  @AfterEach
  void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void anEditShowsInTheBrowserWhereTheReaderWas() throws Exception {
    String filler = "\n\nA paragraph.".repeat(200);
    source("README.md", "# Before" + filler);
    try (Watching watching = new Watching(src, out, "--serve", "--port", "0")) {
      browser.open(watching.url());
      browser.await("document.title == 'Before' && document.readyState == 'complete'");
      assertThat(browser.test("scrollTo(0, 1500), scrollY == 1500")).isTrue();

      source("README.md", "# After" + filler);

      browser.await("document.title == 'After' && document.readyState == 'complete'");
      assertThat(browser.test("document.querySelector('h1').innerText == 'After'")).isTrue();
      assertThat(browser.test("scrollY == 1500")).isTrue();
    }
  }

  @Test
  void theNavigationWorksFromFilesAndShowsTitlesAsText() throws Exception {
    source("a b/one (1).md", "# \\<i>One");
    source("a b/two.md", "# Two");
    build();

    browser.open(out.resolve("a b/one (1).html").toUri());
    browser.await("document.querySelector('.pm-pages [aria-current]')?.innerText == '<i>One'");
    assertThat(browser.test("document.querySelector('[rel=next]').click(), true")).isTrue();
    browser.await("document.title == 'Two'");
  }
}
