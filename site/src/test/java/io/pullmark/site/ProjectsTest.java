package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectsTest extends SiteFolders {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Intro.~~## Requirements                  | a true
      Intro.~~# Top                            | Top false
      '## Opening~text'                        | Opening false
      <!-- c -->~<a id="x"></a>~~## Opening    | Opening false
      '## Opening~[[a]]'                       | a true
      '## a~[[a]]'                             | a false
      ---~title: Given~---~## Opening          | Given true
      <h1 align="center">A &amp; *b*</h1>      | A & *b* false
      """)
  void aPageShowsItsTitle(String markdown, String titleAndWhetherAdded) throws IOException {
    source("a.md", markdown.replace('~', '\n'));

    Site.builder().templateText("{{{title}}} {{needsHeading}}").build().build(src, out);
    assertThat(output("a.html")).isEqualTo(titleAndWhetherAdded);
  }

  @Test
  void aSummaryGivesLabelsGroupsAndPartsAndLeavesTheRestOut() throws IOException {
    source(
        "SUMMARY.md",
        "# Summary\n[Pre](p.md)\n# Part\n- [One](a.md)\n- [Group]()\n  - [Two](b.md)\n- [Web](https://example.com)\n\n---\n- [Lost](404.md)");
    for (String name : List.of("p", "a", "unlisted", "404")) {
      source(name + ".md", "# Own");
    }
    source("b.md", "text");

    assertThat(problems()).isEmpty();
    assertThat(navigation())
        .isEqualTo(
            "[src,index.html,[[Pre,p.html],[Part,,part],[One,a.html],[Group,,[[Two,b.html]]],[Web,https://example.com,link],[,,part]]]");
    assertThat(output("b.html")).contains("<h1>Two</h1>");
    assertThat(outputs()).contains("unlisted.html", "404.html");
  }

  @Test
  void withoutAnOutlineRanksComeFirstAndThenNumbersCount() throws IOException {
    source("10.md", "");
    source("002.md", "");
    source("404.md", "");
    source("y.md", "---\nweight: 10\n---");
    source("z.md", "+++\norder = 2\n+++");
    source("x/index.md", "---\nnav_order: 3\n---");

    build();
    assertThat(navigation())
        .isEqualTo(
            "[src,index.html,[[z,z.html],[x,x/index.html],[y,y.html],[002,002.html],[10,10.html]]]");
  }

  @Test
  void mkdocsYmlIsReadFromAboveAndNamesItsFolderOfPages() throws IOException {
    write(
        top,
        "mkdocs.yml",
        """
        site_name: A & B
        site_url: https://example.com/d
        site_description: About
        docs_dir: src
        exclude_docs: |
          parts/
        markdown_extensions:
          - def_list
          - pymdownx.emoji:
              emoji_index: !!python/name:material.extensions.emoji.twemoji
        nav:
          - index.md
          - Guide:
              - First: g/a b.md
              - gone.md
        """);
    source(
        "index.md",
        "# Home\n[x](g/a%20b.md#a-b) [y](#id) **c**{ #id }\n\nTerm\n: Meaning\n\n=== \"Tab\"\n\n    *Body*");
    source("g/a b.md", "Text\n## A - B");
    source("parts/p.md", "");

    assertThat(problems())
        .isEqualTo("src/../mkdocs.yml:15: broken link to gone.md: no such page\n");
    String navigation = "[A & B,index.html,[[Home,index.html],[Guide,,[[First,g/a%20b.html]]]]]";
    assertThat(navigation()).isEqualTo(navigation);
    assertThat(output("index.html"))
        .contains(
            "<link rel=\"canonical\" href=\"https://example.com/d/\">",
            "content=\"About\"",
            "A &amp; B</a>",
            "<dt>Term</dt>",
            "<em>Body</em>");
    assertThat(output("sitemap.xml")).contains("<loc>https://example.com/d/g/a%20b.html</loc>");

    Site.standard().build(top, out);
    assertThat(navigation()).isEqualTo(navigation);
    assertThat(outputs()).containsExactly("g/a b.html", "index.html", "sitemap.xml");
  }

  @Test
  void aBookMayIncludeFromBesideItsPagesAndTheBuilderWinsOverIt() throws IOException {
    source(
        "book.toml", "[book]\ntitle = 'Book'\nsrc = 'text'\n[output.html]\nmathjax-support = true");
    source("text/a.md", "```rust\n{{#include ../code.rs}}\n```\n\\\\( x \\\\) $\\\\{y\\\\}$");
    source("code.rs", "# hidden\nshown");

    assertThat(problems()).isEmpty();
    assertThat(output("a.html"))
        .contains("shown", ">Book</a>", "math-inline\"> x <", ">\\{y\\}<")
        .doesNotContain("# hidden");
    Site.builder().title("Mine").build().build(src, out);
    assertThat(navigation()).startsWith("[Mine,");
  }

  @Test
  void settingsAboutAnotherFolderAreNotFollowed() throws IOException {
    write(top, "mkdocs.yml", "site_name: Other");
    write(top, "other/secret.md", "");
    source("a.md", "");
    build();
    assertThat(navigation()).startsWith("[src,");

    source("book.toml", "[book]\nsrc = '../other'");
    build();
    assertThat(outputs()).containsExactly("a.html", "index.html");
  }

  @Test
  void aMistakeInTheSettingsIsAnErrorWithItsLine() throws IOException {
    source("book.toml", "[book]\ntitle = ");

    assertThat(problems()).startsWith("src/book.toml:2: ");
    assertThat(build().hasErrors()).isTrue();
  }

  @Test
  void draftsAndExcludedFilesAreLeftOut() throws IOException {
    source("d.md", "---\ndraft: true\n---");
    for (String name :
        List.of("index.md", "x/t/a.md", "t.md", "x/a.psd", "keep.psd", "top.md", "x/top.md")) {
      source(name, "");
    }
    Site.Builder site =
        Site.builder().exclude("t/").exclude("*.psd").exclude("!keep.*").exclude("/top.md");

    site.drafts(true).build().build(src, out);
    assertThat(outputs())
        .containsExactly("d.html", "index.html", "keep.psd", "t.html", "x/top.html");
    site.drafts(false).build().build(src, out);
    assertThat(outputs()).doesNotContain("d.html");
  }
}
