package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.LiveHtml;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.LongBlock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The script of {@link LiveHtml}, in Chromium. */
@Timeout(90) // Against a hang only.
class LiveBrowserTest {
  private static final String PAGE =
      """
      <!doctype html><meta charset="utf-8"><div id="root"></div><script>%s</script>
      <script>
        let live;
        const start = () => { root.replaceChildren(); live = new PullmarkLive(root); };
        const send = (patches) => patches.forEach((patch) => live.apply(patch));
        const parsed = (html) => Object.assign(
            document.implementation.createHTMLDocument().createElement("div"), { innerHTML: html }).innerHTML;
        const isRight = () => root.innerHTML === parsed(live.html);
      </script>
      """;

  @TempDir static Path folder;
  private static Chromium browser;
  private LiveHtml live;

  @BeforeAll
  static void openPage() throws Exception {
    browser = new Chromium(Files.createDirectory(folder.resolve("profile")));
    browser.open(
        Files.writeString(folder.resolve("a.html"), PAGE.formatted(LiveHtml.script())).toUri());
    browser.await("typeof isRight == 'function'");
  }

  @AfterAll
  static void quitBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void start() throws InterruptedException {
    live = LiveHtml.of(Parser.chat(), HtmlRenderer.standard());
    run("start()");
  }

  private static void run(String script) throws InterruptedException {
    assertThat(browser.test(script + "; true")).as(script).isTrue();
  }

  /** Returns the patches for some text as a JavaScript array. */
  private String patches(String markdown, boolean finish) {
    StringJoiner patches = new StringJoiner(",", "[", "]");
    for (int at = 0; at < markdown.length(); at += 4) {
      patches.add(live.append(markdown.substring(at, Math.min(at + 4, markdown.length()))));
    }
    return patches.add(finish ? live.finish() : "").toString();
  }

  @Test
  void afterEachPatchThePageIsWhatParsingItsHtmlGives() throws Exception {
    List<String> documents = new ArrayList<>();
    List<String> fragments = Documents.concat(Documents.COMMON_MARK, Documents.EXTENSIONS);
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      StringBuilder markdown = new StringBuilder();
      random.ints(50, 0, fragments.size()).forEach(n -> markdown.append(fragments.get(n)));
      documents.add(markdown.toString());
    }
    for (LongBlock shape : LongBlock.values()) {
      documents.add(shape.text(1_500) + "\n" + shape.text(300));
    }
    documents.add(
        "<details>\n\n<b>a\n\nb\n\n</details>\n\n<textarea>\nc\n</textarea>\n\n![d\ne](u)\n\nf");
    for (String markdown : documents) {
      start();

      assertThat(
              browser.test(
                  patches(markdown, true) + ".every((patch) => (live.apply(patch), isRight()))"))
          .as(markdown)
          .isTrue();
      assertThat(browser.test("live.html === (" + live.snapshot() + ").html")).isTrue();
      assertThat(live.html())
          .isEqualTo(HtmlRenderer.standard().render(Parser.chat().parse(markdown)));
    }
  }

  @Test
  void theSelectionScrollingAndOpenDetailsStay() throws Exception {
    start();
    run(
        "send("
            + patches(
                "<think>a</think>\n\n```\n"
                    + "wide ".repeat(200)
                    + "\n```\n\n"
                    + LongBlock.LIST.text(4_000),
                false)
            + ")");
    run(
        """
        var pre = root.querySelector("pre"), text = root.querySelector("li").firstChild;
        root.querySelector("details").open = true;
        document.head.append(Object.assign(document.createElement("style"), {textContent: "pre {overflow: auto}"}));
        pre.scrollLeft = 50; scrollTo(0, 300);
        getSelection().setBaseAndExtent(text, 1, text, 4)
        """);

    run("send(" + patches("- more\n\n- and now the list is loose\n\nEnd", true) + ")");

    assertThat(
            browser.test(
                "root.querySelector('li > p') != null && getSelection().toString() == 'tem'"))
        .isTrue();
    assertThat(
            browser.test(
                "root.querySelector('details').open && root.contains(pre) && pre.scrollLeft == 50 && scrollY >= 300"))
        .isTrue();
  }

  @Test
  void aPageThatJoinsLateNeedsASnapshot() throws Exception {
    start();
    patches("# Missed\n\ntext", false);
    String snapshot = live.snapshot();
    String rest = patches(" goes on", true);

    assertThat(
            browser.test(
                "try { send(" + rest + "); false } catch (e) { e.message.includes('missing') }"))
        .isTrue();
    run("live.apply(" + snapshot + "); send(" + rest + "); send(" + rest + ")");
    assertThat(browser.test("root.innerHTML == '<h1>Missed</h1>\\n<p>text goes on</p>\\n'"))
        .isTrue();
  }
}
