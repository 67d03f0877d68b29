package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The theme's scripts, on pages that are opened from the disk with the network off. */
@Timeout(90) // Against a hang only.
class OfflineBrowserTest extends SiteFixture {
  private static final String MATH_AND_DIAGRAMS =
      """
      # Exports

      $x^2$ and $\\frac1$ and $\\href{javascript:window.ran=1}{a}$ and $\\\\{0\\\\}$

      ```mermaid
      %%{init: {"securityLevel": "loose"}}%%
      graph LR
        A[Start] --> B["<img src=x onerror='window.ran=1'>"]
        click A href "javascript:window.ran=1"
      ```

      ```mermaid
      graph <b>oops
      ```
      """;

  private static Chromium browser;

  @BeforeAll
  static void startBrowser(@TempDir Path profile) throws Exception {
    browser = new Chromium(profile);
    browser.goOffline();
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void searchRanksHeadingsFirstAndFindsPrefixesAndJapanese() throws Exception {
    for (int i = 0; i < 70; i++) { // Enough for several files of words.
      source("filler/" + i + ".md", "# Filler\n\nNothing here.");
    }
    source("a.md", "# Text\n\n" + "Zebra. ".repeat(9) + "A `<b>` at the Ｃａｆé.");
    source("b.md", "# Heading\n\nIntro.\n\n## Feeding zebras\n\nGive them hay.");
    source("c.md", "# Zebra");
    source("d/ja.md", "# 旅\n\n明日は東京\n都に行きます。");
    source("d/apart.md", "# 別\n\n東京と京都。");
    build();
    open(out.resolve("d/ja.html"));
    assertTrue("!navigator.onLine && !document.querySelector('.pm-search').hidden");
    assertTrue("!document.querySelector('dialog, [href$=\"search.css\"], [src*=\"search/\"]')");

    browser.press("/");
    search("東京都", "旅", "1 page");
    assertTrue("document.querySelector('#pm-results mark').innerText == '東京都'");
    search("京", "別|旅", "2 pages");
    search("cafe zebra", "Text", "1 page");
    assertTrue("document.querySelector('#pm-results small').innerHTML.includes('&lt;b&gt; at')");
    assertTrue("document.querySelector('#pm-results mark:last-child').innerText == 'Ｃａｆé'");
    search("cafe hay", "", "No pages");
    search("ZEB", "Zebra|Heading › Feeding zebras|Text", "3 pages");

    browser.press("ArrowDown");
    browser.press("Enter");
    browser.await("location.href.endsWith('/b.html#feeding-zebras')");
  }

  @Test
  void aSiteTypesetsFormulasAndDiagramsInBothSchemes() throws Exception {
    source("deep/a.md", MATH_AND_DIAGRAMS);
    build("--enable-math");
    browser.preferScheme("light");
    open(out.resolve("deep/a.html"));
    assertTypeset();

    String fill = "getComputedStyle(document.querySelector('.pm-diagram .node rect')).fill";
    assertTrue("window.light = " + fill + ", true");
    browser.preferScheme("dark");
    browser.await(fill + " != light");
  }

  @Test
  void aStandalonePageTypesetsWithNoOtherFile() throws Exception {
    Run run = Run.of(MATH_AND_DIAGRAMS, "--standalone", "--enable-math");
    open(Files.writeString(top.resolve("alone.html"), run.out()));
    assertTypeset();
  }

  @Test
  void aCustomTemplateGetsNeighboursAndCopyButtons() throws Exception {
    source("a.md", "# A\n\n```sh\necho '<hi>'\n```");
    source("b.md", "# B");
    String scripts = "<script defer src='{{root}}pullmark-assets/%s.js'></script>".repeat(3);
    String template =
        scripts.formatted("pages", "theme", "copy") + "{{{html}}}<p data-pullmark-neighbours>";
    build("--template", write(top, "own.html", template));
    open(out.resolve("a.html"));

    assertTrue("document.querySelector('p > [rel=next]').href.endsWith('/b.html')");
    assertTrue("navigator.clipboard.writeText = async text => window.copied = text, true");
    assertTrue("document.querySelector('.pm-copy').click(), copied == \"echo '<hi>'\"");
  }

  private static void assertTypeset() throws InterruptedException {
    browser.await("!!document.querySelector('.pm-diagram-error')");
    browser.await("document.fonts.status == 'loaded'");
    assertTrue("document.querySelector('.math .katex msup').textContent == 'x2'");
    assertTrue("document.querySelector('.math:last-child mrow').textContent == '{0}'");
    assertTrue("[...document.fonts].some(f => f.family == 'KaTeX_Math' && f.status == 'loaded')");
    assertTrue("document.querySelector('.pm-math-error').innerText == '\\\\frac1'");
    assertTrue("document.querySelector('.pm-diagram svg .node').textContent == 'Start'");
    assertTrue("document.querySelector('.language-mermaid').innerText == 'graph <b>oops\\n'");
    assertTrue("!window.ran && !document.querySelector('[onerror], [*|href^=javascript]')");
  }

  private static void open(Path page) throws Exception {
    browser.open(page.toUri());
    browser.await("location.href == '" + page.toUri() + "' && document.readyState == 'complete'");
  }

  private static void search(String query, String titles, String status) throws Exception {
    assertTrue("document.activeElement.select(), true");
    browser.type(query);
    browser.await("document.querySelector('[role=status]').innerText == '" + status + "'");
    assertTrue(
        "[...document.querySelectorAll('#pm-results strong')].map(e => e.innerText).join('|') == '"
            + titles
            + "'");
  }

  private static void assertTrue(String script) throws InterruptedException {
    assertThat(browser.test(script)).as(script).isTrue();
  }
}
