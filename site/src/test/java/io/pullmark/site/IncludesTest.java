package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludesTest extends SiteFolders {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {{#include f.txt:2}}            | b
      {{#include f.txt::2}}           | a b
      {{ #rustdoc_include f.txt:2:3}} | b c
      {{#include f.txt:3:}}           | c d
      {{#include g.txt:part}}         | in
      --8<-- "f.txt"                  | a b c d
      --8<-- "docs/f.txt:3"           | c d
      --8<-- "f.txt:1:1,4:4"          | a d
      --8<-- 'g.txt:piece'            | cut
      \\{{#include f.txt}}            | {{#include f.txt}}
      ;--8<-- 'f.txt'                 | --8&lt;-- 'f.txt'
      """)
  void linesArePickedAsTheirToolPicksThem(String directive, String lines) throws IOException {
    source("a.md", "```\n" + directive + "\n```");
    source("f.txt", "a\nb\nc\nd\n");
    source(
        "g.txt",
        "out\n// ANCHOR: part\nin\n// ANCHOR_END: part\n# --8<-- [start:piece]\ncut\n# --8<-- [end:piece]\n");

    assertThat(buildBare()).isEmpty();
    assertThat(output("a.html").replace('\n', ' ')).contains("<code>" + lines + " </code>");
  }

  @Test
  void includesNestAndKeepTheirIndentAndLaterLinesKeepTheirNumbers() throws IOException {
    source("a.md", "!!! note\n    --8<--\n    sub/b.txt\n    --8<--\n\n[x](gone.md)");
    source("sub/b.txt", "one\n\n{{#include c.txt}}");
    source("sub/c.txt", "*two*\n\n\n\nthree");

    assertThat(buildBare()).isEqualTo("src/a.md:6:1: broken link to gone.md: no such page\n");
    assertThat(output("a.html")).contains("<p><em>two</em></p>\n<p>three</p>\n</blockquote>");
  }

  @Test
  void nothingOutsideIsReadUnlessItsFolderIsNamed() throws IOException {
    Path secret = write(top, "other/s.txt", "private");
    Files.createSymbolicLink(src.resolve(".link"), secret);
    source(
        "a.md",
        "{{#include ../other/s.txt}}\n{{#include "
            + secret
            + "}}\n{{#include .link}}\n\n--8<-- \"other/s.txt\"");

    assertThat(buildBare().lines())
        .hasSize(4)
        .first()
        .isEqualTo("src/a.md:1:1: cannot include ../other/s.txt: it is outside the source folder");
    assertThat(output("a.html"))
        .contains("{{#include ../other/s.txt}}")
        .doesNotContain("private\n", ">private");
    assertThat(problems(bare().includeFrom(top.resolve("other")).build())).isEmpty();
    assertThat(output("a.html")).contains("private\nprivate\nprivate");
  }

  @Test
  void safeModeIncludesNoHiddenFile() throws IOException {
    source(".git/config", "token");
    source("a.md", "{{#include .git/config}}");

    assertThat(problems(bare().renderer(HtmlRenderer.of(HtmlConfig.safe())).build()))
        .contains("reads no hidden files");
    assertThat(output("a.html")).doesNotContain("token");
  }

  @Test
  void whatIsNotExpandedStaysAndIsReported() throws IOException {
    source(
        "a.md",
        "{{#include a.md}}\n{{#include f.txt:none}}\n{{#include f.txt:9}}\n{{#quiz q.toml}}\n{% include x.html %}\n`{% if %}`\n\n::: a.b");
    source("f.txt", "f");

    assertThat(buildBare())
        .isEqualTo(
            """
        src/a.md:1:1: cannot include a.md: it includes itself
        src/a.md:2:1: cannot include f.txt:none: it has no part called none
        src/a.md:3:1: cannot include f.txt:9: it has no such lines
        src/a.md:4:1: {{#quiz q.toml}} is for another generator, and is shown as text
        src/a.md:5:1: {% include x.html %} is for another generator, and is shown as text
        src/a.md:8:1: ::: a.b is for another generator, and is shown as text
        """);
    assertThat(output("a.html")).contains("{{#include f.txt:9}}", "{{#quiz q.toml}}");
  }

  @Test
  void includesThatMultiplyAreBounded() throws IOException {
    source("a.md", "{{#include 0.txt}}");
    for (int i = 0; i < 9; i++) {
      source(i + ".txt", ("{{#include " + (i + 1) + ".txt}}\n").repeat(10));
    }
    source("9.txt", "leaf");

    assertThat(buildBare()).contains("more than 1,000 includes");
  }
}
