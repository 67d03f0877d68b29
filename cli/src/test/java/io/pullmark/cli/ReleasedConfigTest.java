package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every later release must read {@code config-1.toml} and {@code config-0.2.0.toml}, and give each
 * key its meaning.
 */
class ReleasedConfigTest {
  private static final String CONFIG = Fixture.text("config-1.toml");
  private static final String CONFIG_0_2_0 = Fixture.text("config-0.2.0.toml");

  /** What the command prints for an input with a key of the fixture, and not without it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Effect(String key, byte[] input, String printed, List<String> flags) {}

  private static final List<Effect> EFFECTS =
      List.of(
          effect("to", "*a* b", "a b\n"),
          effect("template", "a", "<main class=\"own\">", "--standalone"),
          effect("reject-broken-links", "[a][b]", ":1:1"),
          effect("safe", "<b>", "&lt;b&gt;"),
          effect("heading-ids", "# A", "<h1 id=\"a\">"),
          effect("toc", "[TOC]\n\n# A", "href=\"#a\""),
          effect("gather-footnotes", "a[^b]\n\n[^b]: c", "<section", "-F"),
          effect("callouts", "> [!bug]", "callout-bug"),
          effect("ruby", "\\ruby{a}{b}", "<rt>b</rt>"),
          effect("ruby-brackets", "\\ruby{a}{b}", "<rp>{</rp><rt>b</rt><rp>}</rp>", "--ruby"),
          effect("hard-breaks", "a\nb", "a<br />"),
          effect("highlight-code", "```java\nint a;\n```", ">int</span>"),
          effect("pos", "The", "pos-determiner"),
          // The stored model is tiny, and knows no pronouns.
          effect("model", "The she ended .", "pos-noun\">she", "--pos"),
          effect("gfm", "~~a~~ www.b.org", "<del>a</del> <a href"),
          effect("enable-tables", "|a|\n|-|", "<th>a</th>"),
          effect("enable-math", "$a$", "math-inline"),
          effect("enable-footnotes", "a[^b]\n\n[^b]: c d", "footnote-definition"),
          effect("enable-old-footnotes", "a[^undefined]", "footnote-reference"),
          effect("enable-strikethrough", "~~a~~", "<del>a</del>"),
          effect("enable-superscript", "^a^", "<sup>a</sup>"),
          effect("enable-subscript", "~a~", "<sub>a</sub>"),
          effect("enable-tasklists", "- [x] a", "type=\"checkbox\""),
          effect("enable-smart-punctuation", "a...", "a…"),
          effect("enable-heading-attributes", "# A {#b}", "<h1 id=\"b\">"),
          effect("enable-metadata-blocks", "---\na: b\n---", "\"Metadata\"", "--events"),
          effect("enable-gfm", "> [!NOTE]\n> a", "markdown-alert-note"),
          effect("enable-definition-list", "a\n: b", "<dt>a</dt>"),
          effect("enable-wikilinks", "[[a]]", "<a href=\"a\">"),
          effect("enable-container-extensions", "::: a\nb\n:::", "<div class=\"a\">"),
          effect("enable-highlight", "==a==", "<mark>a</mark>"),
          effect("enable-autolinks", "www.a.org", "href=\"http://www.a.org\""),
          effect("enable-cjk-emphasis", "**好。**好", "<strong>"),
          new Effect("encoding", "café".getBytes(ISO_8859_1), "<p>café</p>", List.of()),
          effect("no-late-definitions", "[a]\n\n[a]: b", "<p>[a]</p>"),
          effect("max-nesting", ">".repeat(9) + " a", "--max-nesting"),
          effect("max-buffer", "a\n".repeat(300_000), "--max-buffer"),
          effect(
              "max-expansion",
              "[a]: " + "u".repeat(10_000) + "\n\n" + "[a][]".repeat(1_000) + "\n\nEnd",
              "<p>End</p>"),
          effect("abbreviations.HTML", "HTML", "<abbr title=\"HyperText Markup Language\">"),
          effect("rewrite-links.\"/docs/\"", "[a](/docs/b)", "href=\"https://example.com/docs/b\""),
          effect("rewrite-images.\"img/\"", "![a](img/b)", "src=\"https://example.com/img/b\""),
          effect("html.raw-html", "a<b>c", "<p>ac</p>"),
          effect("html.allowed-schemes", "[a](gemini://b)", "href=\"gemini://b\"", "--safe"),
          effect("html.soft-breaks-as-hard", "a\nb", "a<br />"),
          effect("html.xhtml", "***", "<hr>"),
          effect("html.compact", "a\n\nb", "</p><p>"),
          effect("html.id-prefix", "# A", "id=\"doc-a\"", "--heading-ids"),
          effect("html.heading-classes", "## A", "<h2 class=\"section\">"),
          effect("html.nofollow", "<https://example.org>", "nofollow"),
          effect("html.new-tab", "<https://example.org>", "target=\"_blank\""),
          effect("html.default-language", "```\na\n```", "language-text"),
          effect("html.line-numbers", "```\na\n```", "data-line=\"1\""),
          effect("html.attributes.img", "![a](b)", "loading=\"lazy\""),
          effect("html.table-alignment", "|a|\n|-:|", "align=\"right\"", "-T"),
          effect("html.source-spans", "a", "data-source-end=\"1\""),
          effect("emoji", ":rocket:", "🚀"),
          effect("allow-html", "a <kbd>b</kbd>", "<kbd>b</kbd>", "--safe"),
          effect("chat", "~~a~~ \\(b\\)", "<del>a</del> <span class=\"math math-inline\">b</span>"),
          effect("enable-front-matter", "---\na: b\n---", "\"Metadata\"", "--events"),
          effect("enable-strict-math", "$`a`$", "math-inline\">a</span>"),
          effect("enable-latex-math", "\\(a\\)", "math-inline\">a</span>"),
          effect("enable-admonitions", "!!! note\n    a", "callout-note"),
          effect("enable-attributes", "![a](b){width=200}", "width=\"200\""),
          effect("enable-think-blocks", "<think>\na\n</think>", "<details class=\"thinking\">"),
          effect(
              "allowed-html.add", "a <u class=\"b\">c</u>", "<u class=\"b\">c</u>", "--allow-html"),
          effect("allowed-html.remove-elements", "a <img src=\"b\">", "&lt;img", "--allow-html"),
          effect(
              "allowed-html.remove-attributes",
              "a <b title=\"c\">d</b>",
              "<b>d</b>",
              "--allow-html"));

  @TempDir Path folder;

  @BeforeEach
  void writeTheFilesThatTheConfigNames() throws IOException {
    Files.writeString(folder.resolve("page.mustache"), "<main class=\"own\">{{{html}}}</main>");
    Files.copy(
        Shared.projectRoot().resolve("model/src/test/resources/version-1.json"),
        folder.resolve("version-1.json"));
  }

  @Test
  void theWholeFileRendersADocument() throws IOException {
    assertThat(Run.of("# The *dogs*...", "--config", config(CONFIG)))
        .isEqualTo(Run.success("The dogs…\n"));
  }

  @Test
  void theWholeFileBuildsASite() throws IOException {
    assertThat(build("## The dogs", CONFIG).exitCode()).isZero();
    assertThat(folder.resolve("out/index.html"))
        .content(UTF_8)
        .contains("<main class=\"own\"><h2 id=\"doc-the-dogs\" class=\"section\"", "pos-nns");
  }

  @TestFactory
  Stream<DynamicTest> eachKeyHasItsEffect() {
    return EFFECTS.stream().map(effect -> dynamicTest(effect.key(), () -> check(effect)));
  }

  @Test
  void strictFailsABuildWithABrokenLink() throws IOException {
    assertThat(build("[a](gone.md)", "").exitCode()).isZero();
    assertThat(build("[a](gone.md)", excerpt("strict")).exitCode()).isOne();
  }

  @Test
  void theLevelsBoundTheTableOfContents() throws IOException {
    Path config = config(excerpt("toc-highest-level") + excerpt("toc-lowest-level"));

    assertThat(Run.of("[TOC]\n# A\n## B\n### C\n#### D", "--toc", "--config", config).out())
        .contains("href=\"#b\"", "href=\"#c\"")
        .doesNotContain("href=\"#a\"", "href=\"#d\"");
  }

  @Test
  void aLinkToAnInternalHostIsNotMarked() throws IOException {
    Path config = config(excerpt("html.internal-hosts") + "nofollow = true\n");

    assertThat(
            Run.of("[a](https://example.com) [b](https://example.org)", "--config", config).out())
        .contains("<a href=\"https://example.com\">a</a>", "nofollow");
  }

  @Test
  void theSiteKeysNameAndPlaceTheSite() throws IOException {
    Files.createDirectory(folder.resolve("snippets"));

    assertThat(build("a", CONFIG_0_2_0).exitCode()).isZero();
    assertThat(folder.resolve("out/index.html"))
        .content(UTF_8)
        .contains("Own title", "content=\"Own description\"", "href=\"https://example.com/site/\"");
  }

  @Test
  void theSiteKeysChooseTheFiles() throws IOException {
    Path source = Files.createDirectory(folder.resolve("src"));
    Files.writeString(source.resolve("draft.md"), "---\ndraft: true\n---\na");
    Files.writeString(source.resolve("private.md"), "a");
    Files.writeString(
        Files.createDirectory(folder.resolve("snippets")).resolve("a.txt"), "Snippet");
    String page = "{{#include ../snippets/a.txt}}";

    assertThat(build(page, "").exitCode()).isZero();
    assertThat(folder.resolve("out/draft.html")).doesNotExist();
    assertThat(folder.resolve("out/private.html")).exists();
    assertThat(folder.resolve("out/index.html")).content(UTF_8).doesNotContain("<p>Snippet</p>");

    assertThat(build(page, CONFIG_0_2_0).exitCode()).isZero();
    assertThat(folder.resolve("out/draft.html")).exists();
    assertThat(folder.resolve("out/private.html")).doesNotExist();
    assertThat(folder.resolve("out/index.html")).content(UTF_8).contains("<p>Snippet</p>");
  }

  @Test
  void theLintTableChoosesTheStyleAndTheLevels() throws IOException {
    assertThat(lint("Its a bug.", "")).isEmpty();
    assertThat(lint("Its a bug.", CONFIG_0_2_0)).contains("[its-its]");
    assertThat(lint("Learn how to setup it.", excerpt("lint.style"))).contains("[phrasal-verb]");
    assertThat(lint("Learn how to setup it.", CONFIG_0_2_0, "--highlights"))
        .doesNotContain("[phrasal-verb]");
    assertThat(lint("It is a error.", CONFIG_0_2_0)).isEmpty();
    assertThat(lint("It is a error.", CONFIG_0_2_0, "--highlights")).contains("[a-an]");
    assertThat(lint("It is very old.", excerpt("lint.style"))).isEmpty();
    assertThat(lint("It is very old.", CONFIG_0_2_0)).contains("[weasel-word]");
  }

  @Test
  void theLintTableChoosesWhatIsRead() throws IOException {
    Path changes = Files.writeString(folder.resolve("CHANGELOG.md"), "Read the the file.");

    assertThat(lint("> Read the the file.", "")).contains("[repeated-word]");
    assertThat(lint("> Read the the file.", CONFIG_0_2_0)).isEmpty();
    assertThat(lint("", "", changes)).contains("[repeated-word]");
    assertThat(lint("", CONFIG_0_2_0, changes)).isEmpty();
  }

  @Test
  void theLintTableAddsSwapsAndPatterns() throws IOException {
    String markdown = "Click on the icon in order to start.\n";

    assertThat(lint(markdown, CONFIG_0_2_0))
        .contains("leave out the preposition", "[click-on]", "[word-swap]");
    assertThat(lint(markdown, CONFIG_0_2_0, "--fix")).isEqualTo("Click the icon to start.\n");
  }

  private String lint(String markdown, String toml, Object... more) throws IOException {
    List<Object> args = new ArrayList<>(List.of("lint", "--config", config(toml)));
    args.addAll(List.of(more));
    Run run = Run.of(markdown, args.toArray());
    return run.out() + run.err();
  }

  private void check(Effect effect) throws IOException {
    assertThat(printed(effect, excerpt(effect.key()))).as(effect.key()).contains(effect.printed());
    assertThat(printed(effect, "")).as("without " + effect.key()).doesNotContain(effect.printed());
  }

  private String printed(Effect effect, String toml) throws IOException {
    List<Object> args = new ArrayList<>(effect.flags());
    args.add("--config=" + config(toml));
    Run run = Run.ofBytes(effect.input(), args.toArray());
    return run.out() + run.err();
  }

  private Run build(String markdown, String toml) throws IOException {
    Path source = Files.createDirectories(folder.resolve("src"));
    Files.writeString(source.resolve("index.md"), markdown);
    return Run.of("", "build", source, "-o", folder.resolve("out"), "--config", config(toml));
  }

  private Path config(String toml) throws IOException {
    return Files.writeString(folder.resolve("pullmark.toml"), toml);
  }

  /** Returns a key's line in its fixture, under its table's header. Together, keys hide others. */
  private static String excerpt(String key) {
    Map<String, String> excerpts = new HashMap<>();
    for (String fixture : List.of(CONFIG, CONFIG_0_2_0)) {
      String header = "";
      String prefix = "";
      for (String line : fixture.lines().toList()) {
        if (line.startsWith("[")) {
          header = line + "\n";
          prefix = line.substring(1, line.length() - 1) + ".";
        } else if (line.contains(" = ")) {
          excerpts.put(prefix + line.substring(0, line.indexOf(" = ")), header + line + "\n");
        }
      }
    }
    assertThat(excerpts).containsKey(key);
    return excerpts.get(key);
  }

  private static Effect effect(String key, String markdown, String printed, String... flags) {
    return new Effect(key, markdown.getBytes(UTF_8), printed, List.of(flags));
  }
}
