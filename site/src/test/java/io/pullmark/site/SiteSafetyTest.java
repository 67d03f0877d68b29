package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.site.files.Resources;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Nothing is lost. */
class SiteSafetyTest extends SiteFolders {
  @Test
  void handWrittenFilesAreNeverReplaced() throws IOException {
    write(out, "index.html", "mine");
    assertThat(build().hasErrors()).isFalse();

    source("README.md", "a");
    assertThat(problems())
        .isEqualTo(
            "will not write out/index.html: Pullmark didn't write it; move it away or delete it\n");
    assertThat(output("index.html")).isEqualTo("mine");
  }

  @Test
  void onlyUneditedOutputsAreReplacedOrDeleted() throws IOException {
    source("a.md", "a");
    source("b/c.md", "c");
    build();
    write(out, "a.html", "edited");
    assertThat(problems()).contains("out/a.html: it was edited after the build");

    Files.delete(src.resolve("a.md"));
    Files.delete(src.resolve("b/c.md"));
    assertThat(build().removed()).isOne();
    assertThat(output("a.html")).isEqualTo("edited");
    assertThat(out.resolve("b")).doesNotExist();
  }

  @Test
  void twoSourcesWithOneTargetAreBothNamed() throws IOException {
    source("a.md", "");
    source("a.html", "");

    assertThat(problems())
        .isEqualTo("src/a.html and src/a.md would become the same file, a.html; rename one\n");
    assertThat(outputs()).doesNotContain("a.html");
  }

  @Test
  void nothingIsWrittenAmongTheSources() throws IOException {
    source("src/a.md", "");
    out = src;
    assertThat(failure()).isEqualTo("cannot build src into itself; name another folder");
    out = top;
    assertThat(problems()).contains("it would be among the sources");
    assertThat(src.resolve("a.html")).doesNotExist();
  }

  @Test
  void linksThatLoopOrLeaveAreNotFollowed() throws IOException {
    Files.createSymbolicLink(src.resolve("inside.md"), source("a.md", ""));
    Files.createSymbolicLink(src.resolve("leaves.md"), write(top, "secret.md", ""));
    Files.createSymbolicLink(src.resolve("loop"), src);
    Files.createSymbolicLink(src.resolve("self"), src.resolve("self"));

    assertThat(problems())
        .isEqualTo(
            """
            src/leaves.md: skipped a symbolic link that leads out of src
            src/loop: skipped a symbolic link that loops
            src/self: skipped a symbolic link that loops or leads nowhere
            """);
    assertThat(outputs()).containsExactly("a.html", "index.html", "inside.html");
  }

  @Test
  void aLinkInTheOutputIsNotWrittenThrough() throws IOException {
    source("a/b.md", "");
    Files.createSymbolicLink(
        Files.createDirectory(out).resolve("a"), Files.createDirectory(top.resolve("elsewhere")));

    assertThat(build().hasErrors()).isTrue();
    assertThat(top.resolve("elsewhere")).isEmptyDirectory();
  }

  /** The fixture must stay as it is, and open in every later release. */
  @Test
  void whatAKilledBuildOfTheFirstFormatLeftIsMended() throws IOException {
    write(out, ".pullmark-manifest", Resources.text(getClass(), "manifest-1.txt"));
    write(out, "gone/café menu.html", "old");
    write(out, "kept.html", "old");
    write(out, ".pullmark-abc.tmp", "half");
    source("kept.md", "new");

    assertThat(problems()).isEmpty();
    assertThat(outputs()).containsExactly("index.html", "kept.html");
    assertThat(output("kept.html")).contains("<p>new</p>");
  }

  @Test
  void aNewerManifestStopsTheBuild() throws IOException {
    write(out, ".pullmark-manifest", "pullmark-manifest 2\n");

    assertThat(failure())
        .isEqualTo(
            "out/.pullmark-manifest:1: is newer than this Pullmark, which reads up to version 1");
  }

  @Test
  void aMissingSourceFolderDeletesNothing() throws IOException {
    source("a.md", "");
    build();
    Files.move(src, top.resolve("moved"));

    assertThat(failure()).isEqualTo("cannot read src: no such folder");
    assertThat(outputs()).contains("a.html");
  }
}
