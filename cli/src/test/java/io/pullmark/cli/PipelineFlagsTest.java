package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineFlagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --ruby             | \\ruby{a}{b}     | <rt>b</rt>
          --callouts         | > [!x]- y        | <summary class="markdown-alert-title">y
          --heading-ids      | ## A b           | <h2 id="a-b">
          --toc              | [TOC]¶# a        | <a href="#a">a</a>
          --gather-footnotes | [^a]¶[^a]: b     | <section class="footnotes">
          --hard-breaks      | a¶b              | <br />
          --highlight-code   | ```java¶return   | <span class="hl-keyword">return
          --safe             | <b>              | &lt;b&gt;
          """)
  void eachFlagAddsItsStep(String flag, String lines, String html) {
    String markdown = lines.replace('¶', '\n');

    assertThat(Run.of(markdown, "-F").out()).doesNotContain(html);
    assertThat(Run.of(markdown, "-F", flag).out()).contains(html);
  }

  @Test
  void writesMarkdownOrText() {
    assertThat(Run.of("é *😀*\n=", "--to", "markdown", "-H", "--heading-ids"))
        .isEqualTo(Run.success("# é *😀* {#é-}\n"));
    assertThat(Run.of("# é *😀*", "--to", "text")).isEqualTo(Run.success("é 😀\n"));
  }

  @Test
  void safeIsNeverIgnoredInSilence() {
    assertThat(Run.of("<b>", "--safe", "--to", "markdown").exitCode()).isEqualTo(2);
  }

  @Test
  void theTocMarkerAndCalloutsAreNoBrokenLinks() {
    assertThat(Run.of("[TOC]\n> [!x]", "-Rd", "--toc", "--callouts")).isEqualTo(Run.success(""));
  }
}
