package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.options.Extension;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VaultTest extends SiteFolders {
  @BeforeEach
  void makeVault() throws IOException {
    Files.createDirectory(src.resolve(".foam"));
  }

  @Test
  void aNoteIsEmbeddedWithItsOwnLinksAndFootnotes() throws IOException {
    source("a.md", "Before ![[n]] after[^1]\n\n## Part\n\n[^1]: Mine");
    source("sub/n.md", "---\nk: secret\n---\n# Part\n![](p.png) [[#Part]][^1]\n\n[^1]: Theirs");
    source("sub/p.png", "");

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html"))
        .startsWith("[a]<p>Before </p>\n<div class=\"pm-embed\">")
        .contains(
            "src=\"sub/p.png\"", "href=\"sub/n.html#part\"", "<h2 id=\"part\">", "Mine", "Theirs")
        .doesNotContain("secret");
  }

  @Test
  void aSectionRunsToTheNextHeadingOfItsLevel() throws IOException {
    source("a.md", "![[n#One]]");
    source("n.md", "zero\n## One\nfirst[^f]\n### Inner\nsecond\n## Two\nthird\n\n[^f]: Note");

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html"))
        .contains("first", "second", "Note")
        .doesNotContain("zero", "third", "<p></p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no\n\nyes ^id\n\nno",
        "- no\n- yes ^id\n  - yes\n- no",
        "- no\n\n- yes ^id\n\n- no",
        "no\n\n> yes\n\n^id\n\nno",
        "no\n\n> yes\n>\n> more\n^id",
        "- yes\n- more\n^id\n\nno",
        "no\n\n| yes | b |\n|-|-|\n| c | d |\n^id",
        "no\n```\nyes\n```\n^id",
        "> [!tip] T ^id\n> yes\n\nno",
        "## yes ^id\nno"
      })
  void aBlockIsEmbeddedAndLinkedByItsHiddenId(String note) throws IOException {
    source("a.md", "![[b#^id]]");
    source("b.md", note);

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html")).contains("yes", "b.html#%5Eid").doesNotContain("no", "^id");
    assertThat(output("b.html")).contains("<span id=\"^id\">").containsOnlyOnce("^id");
  }

  @Test
  void caretsThatAreNoMarkersStay() throws IOException {
    source("a.md", "x^2\n\n`a ^b`\n\nc \\^d\n\ne ^f g");

    buildBare();
    assertThat(output("a.html")).contains("x^2", "a ^b", "c ^d", "e ^f g");
  }

  @Test
  void whatCannotBeEmbeddedIsReportedAndLinked() throws IOException {
    source("a.md", "![[a]]\n![[gone]]\n![[b#Gone]]\n![[draft]]");
    source("b.md", "text");
    source("draft.md", "---\ndraft: true\n---\nsecret");

    assertThat(buildBare())
        .isEqualTo(
            """
        src/a.md:1:1: cannot embed a: it embeds itself
        src/a.md:2:1: broken link to [[gone]]: no page or file has that name
        src/a.md:3:1: broken link to [[b#Gone]]: b.md has no such anchor
        src/a.md:4:1: broken link to [[draft]]: it is a draft
        """);
    assertThat(output("a.html")).contains(">gone</a>").doesNotContain("<img", "secret");
  }

  @Test
  void embedsThatMultiplyAreBounded() throws IOException {
    for (int i = 0; i < 5; i++) {
      source(i + ".md", ("![[" + (i + 1) + "]]\n").repeat(10));
    }
    source("5.md", "leaf");

    assertThat(buildBare()).contains("src/0.md:1:1: cannot embed", "more than 1,000 embeds");
    assertThat(output("0.html").length()).isLessThan(200_000);
  }

  @Test
  void mediaArePlayedAndImagesSizedAndFoundByName() throws IOException {
    source(
        "a.md",
        "![[s.mp3]] ![[v.mp4|320]] ![[p.png|100]] ![Cat|20x30](p.png) ![[d.pdf#page=2]] ![[p.png|A cat]]");
    for (String name : List.of("s.mp3", "v.mp4", "p.png", "d.pdf")) {
      source("files/" + name, "");
    }

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html"))
        .contains(
            "<audio controls=\"\" preload=\"metadata\" src=\"files/s.mp3\">",
            "src=\"files/v.mp4\" width=\"320\">",
            "<img src=\"files/p.png\" alt=\"p.png\" width=\"100\" />",
            "alt=\"Cat\" width=\"20\" height=\"30\"",
            "<a href=\"files/d.pdf#page=2\">",
            "alt=\"A cat\"");
  }

  @Test
  void linksFindAliasesAndNestedHeadings() throws IOException {
    source("a.md", "[[Other name]] [[n#B#Use]] [x](n.md#Two%20words) [[n#A#Gone]]");
    source(
        "n.md",
        "---\naliases: [Other name, a]\n---\n# A\n## Use\n# B\n## Use\n## Two words\n[[a]]");

    assertThat(buildBare())
        .isEqualTo("src/a.md:1:50: broken link to [[n#A#Gone]]: n.md has no such anchor\n");
    assertThat(output("a.html")).contains("\"n.html\"", "n.html#use-1", "n.html#two-words");
    assertThat(output("n.html")).contains("\"a.html\"");
  }

  @Test
  void commentsAreHiddenAcrossBlocksButNotInCode() throws IOException {
    source("a.md", "a%%x *x*%%b\n\n%%\n# x\n\n- [[x]]\n\n```\nx\n```\n%%\n\n`%%c%%` 5%% d");

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html")).isEqualTo("[a]<p>ab</p>\n<p><code>%%c%%</code> 5%% d</p>\n");
  }

  @Test
  void outsideAVaultLookalikesStayText() throws IOException {
    Files.delete(src.resolve(".foam"));
    source("a.md", "Use %%d and %%s, a==b or c==d, and ^C\n\n%% hidden %%\n\n`[[code]]`");

    buildBare();
    assertThat(output("a.html"))
        .contains("Use %%d and %%s, a==b or c==d, and ^C")
        .doesNotContain("hidden");
  }

  @Test
  void aVaultHighlightsUnlessThatIsRefused() throws IOException {
    source("a.md", "==b==");

    buildBare();
    assertThat(output("a.html")).contains("<mark>b</mark>");
    bare().refuseFromFolder(Extension.HIGHLIGHT).build().build(src, out);
    assertThat(output("a.html")).contains("==b==");
  }

  @Test
  void aWikilinkThatNamesNoFileFollowsFoamsDefinitionOrAFoldersIndex() throws IOException {
    source("a.md", "[[Topic|t]] [[guide]]\n\n[topic|t]: x/b.md 'B'");
    source("x/b.md", "");
    source("guide/README.md", "");

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html")).contains("\"x/b.html\"", "\"guide/index.html\"");
  }
}
