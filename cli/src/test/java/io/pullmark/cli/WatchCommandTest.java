package io.pullmark.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchCommandTest extends SiteFixture {
  @ParameterizedTest
  @ValueSource(strings = {"--poll=false", "--poll"})
  void filesAndFoldersAreFollowed(String mode) throws Exception {
    out = src.resolve("site");
    source("README.md", "one");
    try (Watching watching = new Watching(src, out, mode)) {
      source(".README.md.swp", "");
      Files.move(source("README.md~", "two"), src.resolve("README.md"), ATOMIC_MOVE);
      watching.await(() -> output("index.html").contains("two"));

      source("a/b/c.md", "three");
      watching.await(() -> output("a/b/c.html").contains("three"));

      Files.move(src.resolve("a"), src.resolve("d"));
      watching.await(() -> output("d/b/c.html").contains("three"));
      source("d/b/c.md", "four");
      watching.await(() -> output("d/b/c.html").contains("four"));
      source("d/b/e/f.md", "five");
      watching.await(() -> output("d/b/e/f.html").contains("five"));
      source("d/b/e/f.md", "six");
      watching.await(() -> output("d/b/e/f.html").contains("six"));

      Files.move(src.resolve("d"), top.resolve("away"));
      watching.await(() -> !Files.exists(out.resolve("d")));
      assertThat(watching.log()).doesNotContain("pullmark:");
    }
    assertThat(outputs()).containsExactly("index.html");
  }

  @Test
  void pagesWhoseLinksAChangeMovesAreRebuiltAndNoOthers() throws Exception {
    source("a.md", "[[New]] [b](README.md)");
    source("README.md", "");
    source("other.md", "");
    try (Watching watching = new Watching(src, out)) {
      write(out, "other.html", "A rebuild would complain of this.");
      source("b/new.md", "");
      watching.await(() -> output("a.html").contains("\"b/new.html\""));
      source("index.md", "");
      watching.await(() -> output("a.html").contains("\"README.html\""));

      assertThat(watching.log()).doesNotContain("other.html");
    }
  }

  @Test
  void templateAndConfigChangesRebuildAll() throws Exception {
    source("a.md", "$b$");
    Path template = write(top, "t", "one {{{html}}}");
    try (Watching watching = new Watching(src, out, "-t", template.toString())) {
      write(top, "t", "two {{{html}}}");
      watching.await(() -> output("a.html").startsWith("two"));
      source("pullmark.toml", "enable-maths = true");
      watching.awaitLog("pullmark.toml:1: enable-maths is not a setting");
      source("pullmark.toml", "enable-math = true");
      watching.await(() -> output("a.html").contains("math-inline"));
      Files.delete(src.resolve("pullmark.toml"));
      watching.await(() -> output("a.html").contains("$b$"));
    }
  }

  @Test
  void watchingOutlastsABadFileAndALostFolder() throws Exception {
    try (Watching watching = new Watching(src, out)) {
      source("a.md", "---\nb: [\n---");
      watching.awaitLog("front matter is not valid YAML");
      source("a.md", "mended");
      watching.await(() -> output("a.html").contains("mended"));

      Files.move(src, top.resolve("away"));
      watching.awaitLog("no such folder");
      source("c.md", "back");
      watching.await(() -> output("c.html").contains("back"));
      source("c.md", "again");
      watching.await(() -> output("c.html").contains("again"));
    }
  }
}
