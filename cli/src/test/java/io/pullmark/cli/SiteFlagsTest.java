package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.options.SiteOptions;
import io.pullmark.cli.pipeline.SiteLoader;
import io.pullmark.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What the command adds to the site library: flags, hints and exit codes. */
class SiteFlagsTest extends SiteFixture {
  @Test
  void withNoFlagsItBuildsTheLibrarysStandardSite() throws IOException {
    source(
        "a.md",
        "---\ntitle: T\n---\n## A\n[[a]] ~~b~~ c[^d] www.e.com $f$\n\n[^d]: g\n\n> [!NOTE]\n> - [x] h\n\n|i\n|-\n\n```java\nint j;\n```");
    Site.standard().build(src, out);

    assertThat(build().out()).contains("1 page", ": 0 written");
  }

  @Test
  void itsDefaultsAreTheLibrarysStandardOnes() {
    SiteOptions options = new SiteOptions();
    CommandLine line = new CommandLine(options);
    line.parseArgs(src.toString(), "-o", out.toString());
    Site site = new SiteLoader(options, line.getCommandSpec()).load();

    assertThat(site.parser().extensions()).isEqualTo(Site.standard().parser().extensions());
    assertThat(site.filters())
        .zipSatisfy(Site.standard().filters(), (a, b) -> assertThat(a).hasSameClassAs(b));
  }

  @Test
  void linksInAllowedHtmlLeadToPagesAndAreChecked() throws IOException {
    source("a.md", "<p><a href='b.md#c'>b</a></p>");
    source("b.md", "<a name=c></a>");

    assertThat(build("--safe", "--allow-html", "--strict").exitCode()).isZero();
    assertThat(out.resolve("a.html")).content().contains("<a href=\"b.html#user-content-c\">");

    source("a.md", "<img src=none.png>");

    assertThat(build("--safe", "--allow-html", "--strict").exitCode()).isOne();
  }

  @Test
  void brokenLinksFailOnlyAStrictBuild() throws IOException {
    source("a.md", "[a](b.md)");

    assertThat(build().exitCode()).isZero();
    assertThat(build("--strict").exitCode()).isOne();
  }

  @Test
  void messagesNameTheFlagsThatMendThem() throws IOException {
    Files.write(src.resolve("a.md"), new byte[] {'a', (byte) 0xE9, 'b'});
    source("b.md", ">>> c");
    source("d.md", "e\n\n---\nf: g\n---\n");

    assertThat(build("-M", "--max-nesting", 2).err().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("src/d.md:3: ")
                    .endsWith("use --enable-front-matter instead of -M"),
            line ->
                assertThat(line)
                    .startsWith("pullmark: src/a.md:1: ")
                    .endsWith("UTF-8, or name its encoding with --encoding"),
            line ->
                assertThat(line)
                    .startsWith("pullmark: src/b.md:1: ")
                    .endsWith("; raise it with --max-nesting"));

    out = src;
    assertThat(build())
        .isEqualTo(Run.failure("cannot build src into itself; name another folder with -o"));
  }

  @Test
  void namesInOtherScriptsWorkInTheCLocale() throws Exception {
    source("日本 語/é.md", "[a](ü.txt)");
    source("日本 語/ü.txt", "b");
    Process process = ProcessTest.start("build", src.toString(), "-o", out.toString(), "--strict");

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(outputs()).containsExactly("index.html", "日本 語/é.html", "日本 語/ü.txt");
  }

  @Test
  void undefinedReferencesCountWhenAskedFor() throws IOException {
    source("a.md", "[b][c]");

    assertThat(build("--strict").exitCode()).isZero();
    assertThat(build("-R").err()).isEqualTo("src/a.md:1:1: no definition for [c]\n");
  }

  @Test
  void eachSyntaxThatASiteTurnsOnCanBeTurnedOff() throws IOException {
    source("a.md", "> [!bug] B\n\n!!! tip\n    c\n\n[[a]] :tada: ==d== [e](a.md){.f} g$h$");

    build();
    assertThat(output("a.html"))
        .contains("callout-bug", "callout-tip", "🎉", "<mark>", "class=\"f\"", "g$h$");
    build(
        "--callouts=false",
        "--enable-admonitions=false",
        "--emoji=false",
        "--enable-highlight=false",
        "--enable-attributes=false",
        "--enable-math");
    assertThat(output("a.html"))
        .contains("[!bug]", "!!! tip", ":tada:", "==d==", "{.f}", "math-inline");
  }

  @Test
  void theConfigFileDescribesTheSiteAndFlagsWinOverIt() throws IOException {
    source(
        "pullmark.toml",
        "title = 'T'\ndescription = 'D'\nurl = 'https://example.com'\nexclude = ['b.*']\ninclude-from = ['../code']");
    source("index.md", "{{#include ../code/c.txt}}");
    source("b.md", "");
    write(top, "code/c.txt", "included");

    assertThat(build("--strict").exitCode()).isZero();
    assertThat(output("index.html"))
        .contains(">T</a>", "content=\"D\"", "href=\"https://example.com/\"", "included");
    assertThat(outputs()).containsExactly("index.html", "sitemap.xml");
    assertThat(build("--safe").err()).contains("in safe mode, include-from counts only");
    build("--exclude", "x", "--exclude", "index.md");
    assertThat(outputs()).contains("b.html");
    assertThat(build("--url", "example.com").err()).contains("must be like https://");
  }

  @Test
  void aBrokenIncludeOrEmbedFailsAStrictBuild() throws IOException {
    source("a.md", "{{#include ../c.txt}}");
    assertThat(build().err()).contains("--include-from");
    assertThat(build("--strict").exitCode()).isOne();

    source("a.md", "![[a]]");
    assertThat(build("--strict").exitCode()).isOne();
  }
}
