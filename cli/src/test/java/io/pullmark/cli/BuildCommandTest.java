package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.format.SiteReportPrinter;
import io.pullmark.site.Site;
import io.pullmark.testkit.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommandTest extends SiteFixture {
  @Test
  void markdownIsRenderedAndOtherFilesAreCopied() throws IOException {
    out = src.resolve("site");
    List<String> pages =
        List.of("README.md", "a/B.MD", "a/c.Markdown", "a/index.md", "a/README.md");
    List<String> others = List.of("a/d.png", ".git/e", "a/.f.md", "g.md~");
    for (String name : Stream.concat(pages.stream(), others.stream()).toList()) {
      source(name, "text");
    }

    assertThat(build().out()).matches("5 pages and 1 other file: 16 written \\(\\d+ ms\\)\n");
    assertThat(build().out()).contains(": 0 written");
    assertThat(outputs())
        .containsExactly(
            "a/B.html", "a/README.html", "a/c.html", "a/d.png", "a/index.html", "index.html");
    assertThat(output("a/d.png")).isEqualTo("text");
  }

  @Test
  void flagsWinOverTheConfigFileAndThatOverTheDefaults() throws IOException {
    source("a.md", "# A\n~~b~~ $c$[^d]\n```java\nint e;\n```\n[^d]: f");
    build();
    assertThat(output("a.html"))
        .contains("<h1 id=\"a\">", "<del>", "math-inline", "\"footnotes\"", "hl-type");

    source("pullmark.toml", "heading-ids = false\nenable-math = false\nhighlight-code = false");
    build("--highlight-code");
    assertThat(output("a.html")).contains("<h1>", "$c$", "hl-type");
    assertThat(outputs()).doesNotContain("pullmark.toml");
  }

  @Test
  void aTemplateGetsThePageAndItsFrontMatter() throws IOException {
    source("pullmark.toml", "template = 'page.mustache'");
    source(
        "page.mustache",
        "{{title}}|{{root}}|{{v}}|{{#tags}}{{.}},{{/tags}}|{{by.name}}|{{#draft}}!{{/draft}}|{{{toc}}}|{{{html}}}");
    source("a/y.md", "---\nv: 1.10\ntags: [p, q]\nby: {name: <r>}\ndraft: false\nhtml: no\n---\ns");
    source("t.md", "+++\ntitle = 'T'\ntags = ['p']\ndraft = true\n[by]\nname = 'r'\n+++\n## S");

    assertThat(build("--drafts").err()).isEmpty();
    assertThat(output("a/y.html")).isEqualTo("y|../|1.10|p,q,|&lt;r&gt;|||<p>s</p>\n");
    assertThat(output("t.html")).startsWith("T|./||p,|r|!|<ul>\n<li><a href=\"#s\">S</a>");
    assertThat(outputs()).containsExactly("a/y.html", "t.html");
  }

  @Test
  void aBadTemplateIsNamedWithItsLine() throws IOException {
    assertThat(build("-t", write(top, "t", "\n{{#a}}{{/b}}")).err())
        .startsWith("pullmark: t:2: not a valid template: ")
        .hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void titlesValuesAndNamesStayText() throws IOException {
    source("a.md", "---\ntitle: </title><xmp>\ndescription: '\"><xmp>'\nlang: '\"><xmp>'\n---");
    source("<xmp>/\"><xmp>.md", "b");

    assertThat(build().err()).isEmpty();
    assertThat(List.of("a.html", "index.html", "<xmp>/\"><xmp>.html"))
        .allSatisfy(
            name -> assertThat(output(name)).contains("&lt;xmp&gt;").doesNotContain("<xmp>"));
  }

  @Test
  void badFilesAreReportedAndTheRestAreBuilt() throws IOException {
    source("a.md", "good");
    build();
    source("a.md", "---\nx: 1\ny: z: w\n---");
    source("b.md", "+++\nx =\n+++");
    Files.write(src.resolve("c.md"), new byte[] {'a', '\n', (byte) 0xE9, 'b'});
    source("d.md", "---\nx: !!java.io.File y\n---");
    source("e.md", "fine");

    Run run = build();
    assertThat(run.exitCode()).isOne();
    assertThat(run.err())
        .hasLineCount(4)
        .contains(
            "src/a.md:3: front matter is not valid YAML",
            "src/b.md:2: front matter is not valid TOML",
            "src/c.md:2: ",
            "src/d.md:2: front matter is not valid YAML");
    assertThat(output("a.html")).contains("good");
    assertThat(output("e.html")).contains("fine");
  }

  @Test
  void aPageIsTheSameInALargerSite() throws IOException {
    source("a.md", "# A");
    build();
    String alone = output("a.html");
    source("b10.md", "");
    source("b2.md", "");
    build();

    assertThat(output("a.html")).isEqualTo(alone).contains("pullmark-assets/contents.html");
    assertThat(output("pullmark-assets/contents.html"))
        .containsSubsequence("../a.html", "../b2.html", "../b10.html");
  }

  @Test
  void aSummaryOrdersAndNestsTheNavigation() throws IOException {
    source("SUMMARY.md", "# Book\n- [c](c.md)\n  - [a](a.md)");
    for (String name : List.of("a.md", "b/d.md", "c.md")) {
      source(name, "");
    }
    build();

    assertThat(output("pullmark-assets/pages.js").replace("\"", ""))
        .contains("[Book,index.html,[[c,c.html,[[a,a.html,[]]]]]]");
  }

  @Test
  void aTerminalShowsProgressUntilTheSummary() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    source("a.md", "");
    Console console = new Console(InputStream.nullInputStream(), screen, screen);
    Site.standard().build(src, out, new SiteReportPrinter(console, true));

    assertThat(screen.toString(UTF_8)).contains("Building 1 of 1\r\033[K1 page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"book", "book-ja"})
  void theBooksBuild(String book) {
    src = Shared.path("corpus/" + book);

    assertThat(build().exitCode()).isZero();
    assertThat(output("ch03-02-data-types.html"))
        .contains("hl-keyword", book.equals("book") ? "<html>" : "<html lang=\"ja\">");
  }
}
