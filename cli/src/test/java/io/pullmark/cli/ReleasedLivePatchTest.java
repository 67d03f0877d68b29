package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.LiveHtml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A server and its pages may have different releases. {@code live-1.js} is the script of 0.2.0, and
 * {@code live-1.jsonl} has that release's patches for {@code live-1.md}, with snapshots among them
 * and at the end. They must never be regenerated.
 */
@Timeout(90) // Against a hang only.
class ReleasedLivePatchTest {
  private static final String PAGE =
      """
      <!doctype html><meta charset="utf-8"><div id="early"></div><div id="late"></div>
      <script>%s</script>
      <script>const first = new PullmarkLive(early), second = new PullmarkLive(late), %s = true;</script>
      """;

  @TempDir static Path folder;
  private static Chromium browser;

  @BeforeAll
  static void startBrowser() throws Exception {
    browser = new Chromium(Files.createDirectory(folder.resolve("profile")));
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theScriptAppliesReleasedPatches() throws Exception {
    open("currentScript", LiveHtml.script());

    assertEachSnapshotIsReached(Fixture.text("live-1.jsonl").lines().toList());
  }

  @Test
  void theReleasedScriptAppliesPatches() throws Exception {
    String markdown = Fixture.text("live-1.md");
    LiveHtml live = LiveHtml.of(Parser.chat(), HtmlRenderer.standard());
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < markdown.length(); at += 7) {
      lines.add(live.append(markdown.substring(at, Math.min(at + 7, markdown.length()))));
      if (at % 70 == 0) {
        lines.add(live.snapshot());
      }
    }
    lines.add(live.finish());
    lines.add(live.snapshot());
    open("releasedScript", Fixture.text("live-1.js"));

    assertEachSnapshotIsReached(lines);
  }

  /** The name is that of a constant, which tells the page from the one before it. */
  private static void open(String name, String script) throws Exception {
    browser.open(
        Files.writeString(folder.resolve(name + ".html"), PAGE.formatted(script, name)).toUri());
    browser.await("typeof " + name + " == 'boolean'");
  }

  /** One element gets every patch and no snapshot. The other joins late, at the first snapshot. */
  private static void assertEachSnapshotIsReached(List<String> lines) throws InterruptedException {
    boolean joined = false;
    for (String line : lines) {
      String json = quoted(line);
      if (line.contains("\"html\":")) {
        if (!joined) {
          assertInPage("second.apply(" + json + "); true");
          joined = true;
        }
        String html = "JSON.parse(" + json + ").html";
        assertInPage("early.innerHTML === " + html + ".replaceAll('&quot;', '\"')");
        assertInPage("first.html === " + html + " && late.innerHTML === early.innerHTML");
      } else {
        assertInPage("first.apply(" + json + "); true");
        if (joined) {
          assertInPage("second.apply(" + json + "); true");
        }
      }
    }
    assertInPage("late.querySelector('h1').textContent === 'Café 😀 漢字'");
    assertInPage("late.querySelectorAll('li > p').length === 3");
    assertInPage("late.querySelectorAll('a[href=\"/late\"]').length === 2");
    assertInPage("late.lastElementChild.outerHTML === '<p>End</p>'");
  }

  private static void assertInPage(String script) throws InterruptedException {
    assertThat(browser.test(script)).as(script).isTrue();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
