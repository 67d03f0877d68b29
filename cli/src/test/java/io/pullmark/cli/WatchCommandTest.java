package io.pullmark.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.site.files.FileStamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
    Path other = source("other.md", "");
    while (FileStamp.of(other).unsettled()) {
      Thread.sleep(10); // Or it would be read once more.
    }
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
  void foldersThatArriveInAFloodOfEventsAreWatched() throws Exception {
    int count = 1000; // Java keeps 512 events for a folder.
    for (int i = 0; i < count; i++) {
      Path folder = Files.createDirectories(top.resolve("away/" + i));
      for (int inner = 0; i == 0 && inner < 1000; inner++) {
        Files.createDirectory(folder.resolve("inner" + inner)); // Keeps the listener busy.
      }
    }
    try (Watching watching = new Watching(src, out)) {
      for (int i = 0; i < count; i++) {
        Files.move(top.resolve("away/" + i), src.resolve("f" + i));
      }
      for (int i : new int[] {0, 999, 900, 800, 700, 600}) {
        source("f" + i + "/a.md", "text");
        watching.await(() -> output("f" + i + "/a.html").contains("text"));
      }
      assertThat(watching.log()).doesNotContain("pullmark:");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--poll=false", "--poll"})
  void changesBehindLinksIntoAHiddenFolderAreFollowed(String mode) throws Exception {
    Files.createSymbolicLink(src.resolve("a.md"), source(".store/a.md", "one"));
    Files.createSymbolicLink(src.resolve("late.md"), src.resolve(".store/late.md"));
    source(".store/v1/deep/b.md", "one");
    source(".store/v2/c.md", "five");
    Path current = Files.createSymbolicLink(src.resolve(".store/current"), Path.of("v1"));
    Files.createSymbolicLink(src.resolve("docs"), current);
    try (Watching watching = new Watching(src, out, mode)) {
      source(".store/a.md", "two");
      watching.await(() -> output("a.html").contains("two"));
      source(".store/v1/deep/b.md", "two");
      watching.await(() -> output("docs/deep/b.html").contains("two"));
      source(".store/v1/deep/new.md", "three");
      watching.await(() -> output("docs/deep/new.html").contains("three"));
      Files.delete(src.resolve(".store/v1/deep/b.md"));
      watching.await(() -> !Files.exists(out.resolve("docs/deep/b.html")));
      source(".store/late.md", "four");
      watching.await(() -> output("late.html").contains("four"));
      Files.delete(current);
      Files.createSymbolicLink(current, Path.of("v2"));
      watching.await(() -> output("docs/c.html").contains("five"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--poll=false", "--poll"})
  void aSaveThatKeepsTheSizeAndTheTimeIsFollowed(String mode) throws Exception {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(source("a.md", "first"), time);
    try (Watching watching = new Watching(src, out, mode)) {
      Files.setLastModifiedTime(source("a.md", "again"), time);
      watching.await(() -> output("a.html").contains("again"));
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
      source("pullmark.toml", "enable-math = false");
      watching.await(() -> output("a.html").contains("$b$"));
      Files.delete(src.resolve("pullmark.toml"));
      watching.await(() -> output("a.html").contains("math-inline"));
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
