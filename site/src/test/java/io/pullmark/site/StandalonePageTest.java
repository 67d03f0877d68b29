package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.pullmark.site.SiteProblem.Kind;
import io.pullmark.site.files.Folder;
import io.pullmark.site.template.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandalonePageTest extends SiteFolders {
  @Test
  void aFileBecomesOnePageWithItsImagesInside() throws IOException {
    source("b.png", "PNG");
    StandalonePage page = Site.standard().standalone(source("a.md", "![](b.png) ![](c.png)"));

    assertThat(page.html()).contains("<title>a</title>", "<style>", "data:image/png;base64,UE5H");
    assertThat(page.problems())
        .extracting(SiteProblem::kind, SiteProblem::column)
        .containsExactly(tuple(Kind.UNREADABLE_IMAGE, 12L));
  }

  @Test
  void aMissingFileIsAnException() {
    assertThatThrownBy(() -> Site.standard().standalone(src.resolve("a.md")))
        .isInstanceOf(SiteException.class)
        .hasMessageEndingWith("a.md: no such file or folder");
  }

  /** Here a backslash is part of a name, so the file would be found if it were looked for. */
  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "![](%5C%5Chost%5Cshare%5Ca.png)",
        "<img src='\\\\host\\share\\a.png'>",
        "![](\\\\\\\\host\\\\share\\\\a.png)"
      })
  void anImageWithABackslashIsNeverLookedFor(String markdown) throws IOException {
    source("\\\\host\\share\\a.png", "PNG");
    StandalonePage page = Site.standard().standalone(markdown, src.resolve("a.md"));

    assertThat(page.html()).doesNotContain("base64,UE5H");
    assertThat(page.problems())
        .singleElement()
        .asString()
        .endsWith("its path has a backslash; write / between folders");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {{#a}}{{{html}}}{{/a}}                            | <p>d</p>
          {{#a}}{{& html }}{{/a}}                           | <p>d</p>
          {{=[ ]=}}[#a][&html][/a]                          | <p>d</p>
          {{#list}}{{#a}}{{{html}}}{{/a}}{{/list}}          | <p>d</p>
          {{#list}}{{{html}}}{{/list}}                      | <p>d</p>
          {{#a}}{{x.y}}{{#x.y}}{{/x.y}}{{{html}}}{{/a}}     | <p>d</p>
          {{#a}}({{{toc}}}){{/a}}                           | ()
          {{#a}}{{html}}{{toc}}{{stylesheet}}.{{/a}}        | &lt;h&gt;&lt;t&gt;&lt;s&gt;.
          {{#a}}{{#toc}}shown{{/toc}}{{^html}}no{{/html}}.{{/a}} | shown.
          {{{a.html}}}                                      | <h>
          """)
  void unescapedMarkupIsThePagesOwnInAnySection(String template, String page) {
    assertThat(fill(template).strip()).isEqualTo(page);
  }

  @Test
  void theUnescapedStylesheetIsTheThemesInAnySection() {
    assertThat(fill("{{#a}}{{{stylesheet}}}{{/a}}")).isEqualTo(Theme.STYLESHEET);
  }

  private String fill(String template) {
    String markdown = "---\na: {html: <h>, toc: <t>, stylesheet: <s>}\nlist: [{html: ''}]\n---\nd";
    return Site.builder()
        .templateText(template)
        .build()
        .standalone(markdown, src.resolve("a.md"))
        .html();
  }

  @Test
  void theMetadataForNativeImagesCoversEveryResource() throws IOException {
    Path resources = Path.of("src/main/resources").toRealPath();
    String json =
        Files.readString(
            resources.resolve(
                "META-INF/native-image/io.pullmark/pullmark-site/resource-config.json"));
    String pattern =
        json.replaceFirst("(?s).*\"pattern\": \"(.*?)\".*", "$1").replace("\\\\", "\\");

    try (Stream<Path> files = Files.walk(resources.resolve("io"))) {
      assertThat(files.filter(Files::isRegularFile).map(Folder.at(resources)::nameOf))
          .isNotEmpty()
          .allMatch(name -> name.matches(pattern));
    }
  }
}
