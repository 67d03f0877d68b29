package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which blocks between rules each command takes for metadata. */
class FrontMatterFlagsTest extends SiteFixture {
  private static final String SECTION =
      "# T\n\n---\nWarning: this deletes your data.\n\n---\n\nEnd";
  private static final String LEFT_OUT =
      ":3: left out a metadata block; if it is text, use --enable-front-matter instead of -M\n";

  @Test
  void aSectionBetweenRulesIsText() throws IOException {
    source("a.md", SECTION);

    assertThat(build("--strict").err()).isEmpty();
    assertThat(output("a.html")).contains("<p>Warning: this deletes your data.</p>");
    assertThat(Run.of(SECTION, "--standalone").out()).contains("this deletes your data");
    assertThat(Run.of(SECTION, "--enable-front-matter").out()).contains("this deletes your data");
    assertThat(Run.of(SECTION, "tag").out()).contains("deletes");
    assertThat(Run.of(SECTION.replace("your", "the the"), "lint").out()).contains("repeated-word");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+++\n+++\n", "---\n---\n", "---\n\ntitle: X\n---\n", "+++\n\na = 1\n+++\n"})
  void frontMatterThatIsEmptyOrStartsBlankIsNotPrinted(String frontMatter) throws IOException {
    source("a.md", frontMatter + "Text");

    assertThat(build().exitCode()).isZero();
    assertThat(output("a.html")).contains("<p>Text</p>").doesNotContain("+++", "<hr", "title: X");
    assertThat(Run.of(frontMatter + "Text", "--enable-front-matter"))
        .isEqualTo(Run.success("<p>Text</p>\n"));
  }

  @Test
  void aBlockThatIsLeftOutBelowTheTopIsReported() throws IOException {
    source("a.md", SECTION);

    assertThat(Run.of(SECTION, "-M"))
        .isEqualTo(new Run(0, "<h1>T</h1>\n<p>End</p>\n", "standard input" + LEFT_OUT));
    assertThat(Run.of(SECTION, "tag", "-M").err()).isEqualTo("standard input" + LEFT_OUT);
    assertThat(build("-M").err()).isEqualTo("src/a.md" + LEFT_OUT);
    assertThat(Run.of("---\na: b\n---", "-M")).isEqualTo(Run.success(""));
    assertThat(Run.of(SECTION, "-M", "--to=markdown").err()).isEmpty();
  }

  @Test
  void eitherFlagTurnsAPagesFrontMatterOff() throws IOException {
    source("a.md", "---\nby: me\n---");
    source("pullmark.toml", "enable-metadata-blocks = false");

    build();
    assertThat(output("a.html")).contains("by: me");
    build("--enable-front-matter");
    assertThat(output("a.html")).doesNotContain("by: me");
    assertThat(Run.of("---\nby: me\n---", "--standalone", "--enable-front-matter=false").out())
        .contains("by: me");
  }
}
