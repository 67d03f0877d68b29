package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteLinksTest extends SiteFolders {
  private static final Site SAFE =
      Site.builder().renderer(HtmlRenderer.of(HtmlConfig.safe())).build();

  @BeforeEach
  void writeTargets() throws IOException {
    source("README.md", "# Home\n<a name=old></a>\n<!-- <a id=hidden> -->");
    source("guide/Set up.MD", "## Très bien");
    source("guide/50%+#.md", "");
    source("img/a b.png", "");
    source("語/README.md", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [a](../README.md#home);                ../index.html#home
          [a](/README.md#old);                   ../index.html#old
          [a](../index.html?q=1#home);           ../index.html?q=1#home
          [a](Set%20up.MD#tr%C3%A8s-bien);       Set%20up.html#tr%C3%A8s-bien
          [a](<./Set up.MD#très-bien>);          Set%20up.html#tr%C3%A8s-bien
          [a](50%25+%23.md);                     50%25%2B%23.html
          [a](../語/);                           ../%E8%AA%9E/index.html
          [a](https://example.com/b.md);         https://example.com/b.md
          <a href='../README.md'>a</a>;          ../index.html
          [[set-up#Très bien|a]];                Set%20up.html#tr%C3%A8s-bien
          [[語/readme]];                         ../%E8%AA%9E/index.html
          ![[a b.png]];                          ../img/a%20b.png
          """)
  void aLinkLeadsToTheOutput(String markdown, String url) throws IOException {
    source("guide/page.md", markdown);

    assertThat(problems()).isEmpty();
    assertThat(output("guide/page.html"))
        .containsAnyOf("href=\"" + url + "\">", "src=\"" + url + "\" alt");
  }

  @Test
  void brokenLinksAreReportedAsWarnings() throws IOException {
    source("a.md", "[a](b.md)\n[c](README.md#hidden) [[D]]\n![e](e.png)\n[f](#g) [h](../i.md)");

    assertThat(problems())
        .isEqualTo(
            """
            src/a.md:1:1: broken link to b.md: no such page
            src/a.md:2:1: broken link to README.md#hidden: README.md has no such anchor
            src/a.md:2:23: broken link to [[D]]: no page or file has that name
            src/a.md:3:1: broken link to e.png: no such file
            src/a.md:4:1: broken link to #g: a.md has no such anchor
            src/a.md:4:9: broken link to ../i.md: it leads out of the site
            """);
    assertThat(build().hasErrors()).isFalse();
  }

  @Test
  void fragmentsFollowThePrefixOfSafeMode() throws IOException {
    source("a.md", "# B\n[c](README.md#home) [d](#b)");

    assertThat(problems(SAFE)).isEmpty();
    assertThat(output("a.html"))
        .contains("\"index.html#user-content-home\"", "\"#user-content-b\"");
  }

  @Test
  void fragmentsThatBrowsersKnowNeedNoAnchor() throws IOException {
    source(
        "a.md", "# A\n[1](#TOP) [2](#:~:text=x) [3](b.md#top) [4](#a:~:text=x) [5](#c:~:text=x)");
    source("b.md", "B");

    assertThat(problems(SAFE).lines()).singleElement().asString().contains("#c:~:text=x");
    assertThat(output("a.html")).contains("\"#TOP\"", "\"#:~:text=x\"", "\"b.html#top\"");
  }

  @Test
  void linksToTheIdsThatLackedAJoinerStillArrive() throws IOException {
    source(
        "a.md",
        "## 👨\u200D💻 Author\n## 👨\u200D💻 Author\n[1](#%E2%80%8D-author) [2](#-author) [3](#-author-1)");

    assertThat(problems()).isEmpty();
    assertThat(output("a.html"))
        .contains("<h2 id=\"\u200D-author\"><span id=\"-author\"></span>")
        .contains("<h2 id=\"\u200D-author-1\"><span id=\"-author-1\"></span>");
  }
}
