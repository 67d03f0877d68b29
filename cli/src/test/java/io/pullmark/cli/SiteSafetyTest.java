package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.support.Resources;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Nothing is lost. */
class SiteSafetyTest extends SiteFixture {
  @Test
  void handWrittenFilesAreNeverReplaced() throws IOException {
    write(out, "index.html", "mine");
    assertThat(build().exitCode()).isZero();

    source("README.md", "a");
    assertThat(build().err())
        .isEqualTo(
            "pullmark: will not write out/index.html: Pullmark didn't write it; move it away or delete it\n");
    assertThat(output("index.html")).isEqualTo("mine");
  }

  @Test
  void onlyUneditedOutputsAreReplacedOrDeleted() throws IOException {
    source("a.md", "a");
    source("b/c.md", "c");
    build();
    write(out, "a.html", "edited");
    assertThat(build().err()).contains("out/a.html: it was edited after the build");

    Files.delete(src.resolve("a.md"));
    Files.delete(src.resolve("b/c.md"));
    assertThat(build().out()).contains("1 removed");
    assertThat(output("a.html")).isEqualTo("edited");
    assertThat(out.resolve("b")).doesNotExist();
  }

  @Test
  void twoSourcesWithOneTargetAreBothNamed() throws IOException {
    source("a.md", "");
    source("a.html", "");

    assertThat(build().err())
        .isEqualTo(
            "pullmark: src/a.html and src/a.md would become the same file, a.html; rename one\n");
    assertThat(outputs()).doesNotContain("a.html");
  }

  @Test
  void nothingIsWrittenAmongTheSources() throws IOException {
    source("src/a.md", "");
    out = src;
    assertThat(build().err()).contains("cannot build src into itself");
    out = top;
    assertThat(build().err()).contains("it would be among the sources");
    assertThat(src.resolve("a.html")).doesNotExist();
  }

  @Test
  void linksThatLoopOrLeaveAreNotFollowed() throws IOException {
    Files.createSymbolicLink(src.resolve("inside.md"), source("a.md", ""));
    Files.createSymbolicLink(src.resolve("leaves.md"), write(top, "secret.md", ""));
    Files.createSymbolicLink(src.resolve("loop"), src);
    Files.createSymbolicLink(src.resolve("self"), src.resolve("self"));

    assertThat(build().err())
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

    assertThat(build().exitCode()).isOne();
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

    assertThat(build().err()).isEmpty();
    assertThat(outputs()).containsExactly("index.html", "kept.html");
    assertThat(output("kept.html")).contains("<p>new</p>");
  }

  @Test
  void aNewerManifestStopsTheBuild() throws IOException {
    write(out, ".pullmark-manifest", "pullmark-manifest 2\n");

    assertThat(build())
        .isEqualTo(
            Run.failure(
                "out/.pullmark-manifest:1: is newer than this Pullmark, which reads up to version 1"));
  }

  @Test
  void aMissingSourceFolderDeletesNothing() throws IOException {
    source("a.md", "");
    build();
    Files.move(src, top.resolve("moved"));

    assertThat(build()).isEqualTo(Run.failure("cannot read src: no such folder"));
    assertThat(outputs()).contains("a.html");
  }

  @Test
  void namesInOtherScriptsWorkInTheCLocale() throws Exception {
    source("日本 語/é.md", "[a](ü.txt)");
    source("日本 語/ü.txt", "b");
    Process process = ProcessTest.start("build", src.toString(), "-o", out.toString(), "--strict");

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(outputs()).containsExactly("index.html", "日本 語/é.html", "日本 語/ü.txt");
  }
}
