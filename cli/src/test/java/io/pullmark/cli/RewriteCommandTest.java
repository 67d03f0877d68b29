package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewriteCommandTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void configure() throws IOException {
    write(
        "pullmark.toml",
        """
        safe = true
        toc-highest-level = 2
        [rewrite-links]
        "http://old.org" = "https://né.org"
        [rewrite-images]
        "img/" = "media/"
        """);
  }

  @Test
  void printsADiffAndChangesNothing() throws IOException {
    configure();
    String text = "+  &copy;\r\n\r\n![a](img/a.png)";
    Path page = write("a.md", text);
    String diff =
        "--- %s\n+++ %s\n@@ -1,3 +1,3 @@\n +  &copy;\r\n \r\n".formatted(page, page)
            + "-![a](img/a.png)\n\\ No newline at end of file\n"
            + "+![a](media/a.png)\n\\ No newline at end of file\n";

    assertThat(Run.of("", "rewrite", folder)).isEqualTo(Run.success(diff));
    assertThat(Run.of("", "rewrite", "--check", page)).isEqualTo(new Run(1, diff, ""));
    assertThat(page).hasContent(text);
  }

  @Test
  void rewritesLinksOfEveryForm() throws IOException {
    configure();
    String text =
        "[a][r] http://old.org/b <http://old.org/c> <a href='http://old.org'>d</a> `http://old.org`\n\n[r]: http://old.org/a\n";
    Path page = write("a.md", text);

    assertThat(Run.of("", "rewrite", "--write", folder, page))
        .isEqualTo(Run.success("rewrote " + page + "\n"));
    assertThat(page).hasContent(text.replaceAll("(?<!`)http://old", "https://né"));
    assertThat(Run.of("", "rewrite", "--check", folder)).isEqualTo(Run.success(""));
  }

  @Test
  void fillsAndRefreshesATableOfContents() throws IOException {
    configure();
    Path empty = write("a.md", "# T\n<!-- toc -->\n<!-- /toc -->\n## A\n### B\n");
    Path stale =
        write(
            "b.md",
            "<!-- toc -->\n*   [A](#a)\n*   [Gone](#gone)\n<!-- /toc -->\n\n## A\n## New\n");

    Run.of("", "rewrite", "--write", folder);

    assertThat(empty)
        .hasContent("# T\n<!-- toc -->\n\n- [A](#a)\n  - [B](#b)\n<!-- /toc -->\n## A\n### B\n");
    assertThat(stale)
        .hasContent("<!-- toc -->\n*   [A](#a)\n*   [New](#new)\n<!-- /toc -->\n\n## A\n## New\n");
    assertThat(Run.of("", "rewrite", "--check", folder)).isEqualTo(Run.success(""));
  }

  @Test
  void warnsOfAnUnclosedMarker() throws IOException {
    Path page = write("a.md", "# A\n\n<!-- toc -->\n\ntext\n");

    assertThat(Run.of("", "rewrite", page))
        .isEqualTo(
            new Run(
                0, "", page + ":3: left <!-- toc --> alone, since no <!-- /toc --> follows it\n"));
  }

  @Test
  void keepsEachEncodingAndItsByteOrderMark() throws IOException {
    configure();
    Path page = folder.resolve("a.md");
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
      String text = (name.startsWith("UTF") ? "\uFEFF" : "") + "é [a](http://old.org)\r\n";
      Files.write(page, text.getBytes(name));

      Run.of("", "rewrite", "--write", "--encoding", "windows-1252", page);

      assertThat(page).hasBinaryContent(text.replace("http://old", "https://né").getBytes(name));
    }
  }

  @Test
  void leavesAFileWhoseEncodingLacksANewChar() throws IOException {
    configure();
    Path page = write("a.md", "[a](http://old.org)");

    assertThat(Run.of("", "rewrite", "--write", "--encoding", "US-ASCII", page))
        .isEqualTo(
            Run.failure("cannot rewrite " + page + ": US-ASCII lacks a char of the new text"));
    assertThat(page).hasContent("[a](http://old.org)");
  }

  @Test
  void markdownOutputKeepsFrontMatterAndWarnsOfWhatItDrops() {
    String matter = "---\ntitle: T\ntags:\n- a\n---\n";
    String rest =
        "\n[//]: # (note)\n\n- [size]: large\n\na|b\n-|-\n1|2|3\n\n[u]: x[^1] `]:`\n\n[u]: /u\n[u]: /v\n\n[^1]: n\n";

    assertThat(Run.of(matter, "--to", "markdown")).isEqualTo(Run.success(matter));
    assertThat(Run.of(matter + rest, "--gfm", "--to", "markdown").err())
        .isEqualTo(
            """
            standard input:7: dropped a link definition that nothing uses
            standard input:9: dropped a link definition that nothing uses
            standard input:13: dropped the cells that the table has no columns for
            standard input:18: dropped a link definition that nothing uses
            pullmark: to change links and keep everything else, use pullmark rewrite
            """);
  }
}
