package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  @TempDir Path folder;

  private Path config(String toml) throws IOException {
    return Files.writeString(folder.resolve("pullmark.toml"), toml);
  }

  @Test
  void emojiAndAllowedHtmlHaveFlagsAndKeys() throws IOException {
    String markdown = "<u><b id=a>:x:<br>";
    Path config =
        config(
            "safe = true\nemoji = true\nallow-html = true\n[allowed-html]\nadd = { u = [] }\n"
                + "remove-elements = ['br']\nremove-attributes = ['id']");

    assertThat(Run.of(markdown, "--safe", "--emoji", "--allow-html").out())
        .isEqualTo("<p>&lt;u&gt;<b id=\"user-content-a\">❌<br /></b></p>\n");
    assertThat(Run.of(markdown, "--config", config).out())
        .isEqualTo("<p><u><b>❌&lt;br&gt;</b></u></p>\n");
  }

  @Test
  void allowingScriptIsAnErrorThatNamesTheLine() throws IOException {
    Run run = Run.of("a", "--config", config("[allowed-html.add]\nb = ['onclick']"));

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err()).contains("pullmark.toml:2", "\"onclick\" can't be made safe");
  }

  @Test
  void theFileInTheDocsHasItsEffects() throws IOException {
    String page = Files.readString(Shared.projectRoot().resolve("docs/cli.md"));
    int start = page.indexOf("```toml\n") + "```toml\n".length();
    Path config = config(page.substring(start, page.indexOf("```", start)));
    String markdown =
        "[TOC]\n# a\n## HTML \\ruby{b}{c}\n[d](/docs/e) ![f](img/g) <http://h> <https://i> <xmp> $j$\n\n    k\n|l\n|:-";

    assertThat(Run.of(markdown, "--config", config).out())
        .startsWith("<nav class=\"toc\"><ul><li><a href=\"#doc-html-b\">")
        .contains(
            "<h2 id=\"doc-html-b\" class=\"section\"><abbr title=\"HyperText Markup Language\">",
            "<rp>(</rp>",
            "<a href=\"https://example.com/docs/e\">",
            "<img src=\"/static/img/g\" alt=\"f\" loading=\"lazy\">",
            "<a href=\"https://i\" rel=\"nofollow noopener noreferrer\" target=\"_blank\">",
            "&lt;xmp>",
            "math-inline",
            "language-text",
            "data-line=\"1\"",
            "align=\"left\"")
        .doesNotContain("href=\"http://h");
  }

  @Test
  void flagsWinOverTheFile() throws IOException {
    Path config =
        config("\uFEFFto = 'text'\r\nheading-ids = true\r\nmax-nesting = 1\r\nencoding = 'latin1'");

    assertThat(Run.of("# é", "--config", config)).isEqualTo(Run.success("Ã©\n"));
    assertThat(Run.of("# a", "--config", config, "--to", "html", "--heading-ids=false"))
        .isEqualTo(Run.success("<h1>a</h1>\n"));
    assertThat(Run.of(">>", "--config", config).err()).contains("limit of 1 levels");
  }

  @Test
  void sourceSpansTurnSpansOn() throws IOException {
    assertThat(Run.of("a", "--config", config("html.source-spans = true")).out())
        .contains("data-source-end=\"1\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          heading_id = true                    | 1: heading_id is not a setting; did you mean heading-ids?
          math = true                          | 1: math is not a setting; did you mean enable-math?
          nofollow = true                      | 1: nofollow is not a setting; did you mean html.nofollow?
          [html]¶¶compakt = true               | 3: html.compakt is not a setting; did you mean html.compact?
          [html]¶ruby = true                   | 2: html.ruby is not a setting; did you mean ruby, above the first table?
          ruby = 'yes'                         | 1: ruby must be true or false, not the string "yes"
          to = 'txt'                           | 1: to must be one of html, markdown, text; did you mean "text"?
          max-nesting = 0                      | 1: max-nesting must be from 1 to 2147483647, not 0
          html = 1                             | 1: html must be a table, as in [html], not 1
          html.internal-hosts = [1]            | 1: html.internal-hosts must be a list of strings, but holds 1
          ruby-brackets = ['(']                | 1: ruby-brackets must be two strings, as in ["(", ")"]
          toc-lowest-level = 7                 | 1: toc-lowest-level is not valid: levels run from 1 up to 6, not from 1 to 7
          safe = true¶html.raw-html = 'pass'   | 2: html.raw-html is not valid: safe settings escape or drop raw HTML, not "PASS"
          ¶d = 2024-01-15T13:55:26-04-00       | 2: not valid TOML: unexpected '-' in column 27
          version = 2¶new = 1                  | 1: version is newer than this Pullmark, which reads up to version 1
          """)
  void aMistakeIsNamedWithItsLineAndItsMending(String toml, String message) throws IOException {
    Path config = config(toml.replace('¶', '\n'));

    assertThat(Run.of("", "--config", config)).isEqualTo(Run.failure(config + ":" + message));
  }

  @Test
  void aFileThatIsNoTomlGetsOneLine() throws IOException {
    assertThat(Run.of("", "--config", config("\nruby: true")).err())
        .hasLineCount(1)
        .contains(".toml:2: not valid TOML");
  }

  @Test
  void depthIsBounded() throws IOException {
    assertThat(Run.of("", "--config", config("\na = " + "[".repeat(20_000))).err())
        .endsWith(".toml:2: nested more than 100 levels deep\n");
    assertThat(Run.of("", "--config", config("\n" + "a.".repeat(20_000) + "a = 1")).err())
        .endsWith(".toml:2: nested more than 100 levels deep\n");
  }

  @Test
  void aFileMayBeLongerThanFrontMatter() throws IOException {
    Path config = config("[abbreviations]\nA = '" + "a".repeat(260_000) + "'");

    assertThat(Run.of("A", "--config", config).out()).startsWith("<p><abbr title=\"aaa");
  }
}
