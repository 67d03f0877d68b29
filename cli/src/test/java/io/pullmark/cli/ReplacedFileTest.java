package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;

/** What a file that is written over keeps. */
class ReplacedFileTest extends SiteFixture {
  private static final int NOBODY = 65_534;

  private static Path chmod(Path file, String mode) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  @Test
  void rootKeepsTheOwnerTheGroupAndThePermissions() throws IOException {
    Path file = chmod(write(top, "a.html", "old"), "rw-rw----");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", NOBODY);
    Files.setAttribute(file, "unix:gid", NOBODY);

    assertThat(Run.of("new", "-o", file)).isEqualTo(Run.success(""));
    assertThat(file).hasContent("<p>new</p>\n");
    assertThat(Files.readAttributes(file, "unix:uid,gid").values()).containsOnly(NOBODY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aReadOnlyFileIsRefusedAlsoThroughALink() throws IOException {
    Path file = chmod(write(out, "a.html", "old"), "r--r--r--");
    Path link = Files.createSymbolicLink(top.resolve("link"), file);

    assertThat(Run.of("new", "-o", file))
        .isEqualTo(Run.failure("cannot write " + file + ": it is read-only"));
    assertThat(Run.of("new", "tag", "-o", link))
        .isEqualTo(Run.failure("cannot write " + link + ": it is read-only"));
    assertThat(file).hasContent("old");
    assertThat(outputs()).containsExactly("a.html");
  }

  @Test
  void aReadOnlyPageStaysAndTheRestOfTheSiteIsBuilt() throws IOException {
    source("a.md", "first");
    build();
    chmod(out.resolve("a.html"), "r--r--r--");
    source("a.md", "second");
    source("b.md", "third");

    assertThat(build().err()).isEqualTo("pullmark: cannot write out/a.html: it is read-only\n");
    assertThat(output("a.html")).contains("first");
    assertThat(output("b.html")).contains("third");
  }
}
