package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StandaloneTest extends SiteFixture {
  @Test
  void thePageNeedsNoOtherFile() throws IOException {
    source("a b.png", "PNG");
    Path file = source("a.md", "\uFEFF---\r\ntitle: A & B\r\n---\r\n![c](a%20b.png) ~~d~~");

    assertThat(Run.of("", "--standalone", file).out())
        .contains("<title>A &amp; B</title>", "<style>", ".hl-keyword", "<del>")
        .contains("src=\"data:image/png;base64,UE5H\"")
        .doesNotContain("<link", "<script");
  }

  @Test
  void safeModeReadsNoImages() throws IOException {
    source("a.png", "PNG");

    assertThat(Run.of("", "--standalone", "--safe", source("a.md", "![](a.png)")).out())
        .contains("src=\"a.png\"");
  }

  @Test
  void aMissingImageIsReported() throws IOException {
    Path file = source("a.md", "\n![](b.png)");

    assertThat(Run.of("", "--standalone", file).err())
        .isEqualTo(file + ":2:1: cannot read b.png: no such file or folder\n");
  }

  @Test
  void aTemplateImpliesIt() throws IOException {
    assertThat(Run.of("# A", "-t", source("t", "[{{title}}]"))).isEqualTo(Run.success("[A]"));
  }

  @Test
  void itMakesOneHtmlPage() {
    assertThat(Run.of("", "--standalone", "a.md", "b.md").exitCode()).isEqualTo(2);
    assertThat(Run.of("", "--standalone", "--to", "text").exitCode()).isEqualTo(2);
  }
}
