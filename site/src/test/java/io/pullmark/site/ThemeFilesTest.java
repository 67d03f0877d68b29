package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.site.generate.BuildSettings;
import io.pullmark.site.generate.SiteGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ThemeFilesTest extends SiteFolders {
  private static final String FORMULA = "```math\nx^2\n```";
  private static final String DIAGRAM = "```mermaid\ngraph LR\n```";

  @Test
  void aTypesetterIsLoadedAndCopiedOnlyWhereAPageNeedsIt() throws IOException {
    source("a/math.md", FORMULA);
    source("plain.md", "`<p class=\"mermaid\">`");
    build();

    assertThat(output("a/math.html")).contains("../pullmark-assets/katex/katex.min.js");
    assertThat(output("plain.html")).doesNotContain("katex", "mermaid.min.js");
    assertThat(asset("katex/LICENSE")).exists();
    assertThat(asset("katex/fonts/KaTeX_Main-Regular.woff2")).exists();
    assertThat(output("pullmark-assets/katex/katex.min.css")).doesNotContain(".ttf", ".woff)");
    assertThat(asset("mermaid")).doesNotExist();

    source("a/math.md", DIAGRAM);
    build();

    assertThat(asset("katex")).doesNotExist();
    assertThat(asset("mermaid/THIRD-PARTY.txt")).exists();
  }

  @Test
  void aPageThatFailsKeepsTheTypesetterOfItsOldOutput() throws IOException {
    Path page = source("a.md", FORMULA);
    build();
    Files.write(page, new byte[] {'a', (byte) 0xff});

    assertThat(build().hasErrors()).isTrue();
    assertThat(asset("katex/katex.min.js")).exists();
  }

  @Test
  void aTemplateGetsOnlyWhatItAsksFor() throws IOException {
    source("a.md", "---\ntypesetting: <mine>\n---\n" + FORMULA);

    Site.builder().templateText("{{{typesetting}}}").build().build(src, out);
    assertThat(output("a.html")).contains("./pullmark-assets/math.js").doesNotContain("mine");
    assertThat(asset("math.js")).exists();
    assertThat(asset("search")).doesNotExist();

    Site.builder().templateText("{{typesetting}}").build().build(src, out);
    assertThat(output("a.html")).isEqualTo("&lt;mine&gt;");
    assertThat(asset("")).doesNotExist();
  }

  @Test
  void theIndexLeavesOutPagesThatAreGoneOrOptOut() throws IOException {
    source("a.md", "kept");
    source("b.md", "---\nsearch: false\n---\nunlisted");
    source("404.md", "lost");
    Path gone = source("c.md", "deleted");
    build();
    Files.delete(gone);
    build();

    assertThat(
            output("pullmark-assets/search/words-0.js")
                + output("pullmark-assets/search/text-0.js"))
        .contains("kept")
        .doesNotContain("unlisted", "lost", "deleted");
  }

  @Test
  void aLaterPassIndexesAnEditAndPutsBackAFileThatWasDeleted() throws IOException {
    source("a.md", FORMULA);
    source("b.md", "before");
    SiteGenerator generator = new SiteGenerator(src, out);
    BuildSettings settings = Site.standard().settings();
    generator.update(settings, (done, total) -> {});
    source("b.md", "afterwards");
    Files.delete(asset("math.js"));
    generator.update(settings, (done, total) -> {});

    assertThat(output("pullmark-assets/search/words-0.js"))
        .contains("afterwards")
        .doesNotContain("before");
    assertThat(output("pullmark-assets/search/text-0.js")).contains("afterwards");
    assertThat(asset("math.js")).exists();
  }

  @Test
  void aSourceTakesThePlaceOfAFileOfTheSearch() throws IOException {
    source("a.md", "text");
    build();
    source("pullmark-assets/search.css", "mine");

    assertThat(problems()).isEmpty();
    assertThat(output("pullmark-assets/search.css")).isEqualTo("mine");
  }

  @Test
  void aStandalonePageHoldsOnlyTheTypesetterThatItNeeds() {
    String html = Site.standard().standalone(FORMULA, Path.of("a.md")).html();

    assertThat(html)
        .contains("url(data:font/woff2;base64,", "Khan Academy")
        .doesNotContain("url(fonts/", " src=\"./", "Sveidqvist");
  }

  private Path asset(String name) {
    return out.resolve("pullmark-assets/" + name);
  }
}
