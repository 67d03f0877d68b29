package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Release 0.2.0 left {@code move-journal-1.txt} and the files below when it was killed while it
 * replaced the second of three pages. The fixture must never be regenerated.
 */
class ReleasedMoveJournalTest {
  private static final String JOURNAL = ".pullmark-mv";
  private static final String TEMPORARY = ".pullmark-2wa1x6nlgpuo8.tmp";

  @TempDir Path root;

  @BeforeEach
  void writeWhatTheKilledMoveLeft() throws IOException {
    Files.createDirectory(root.resolve("d"));
    Files.writeString(root.resolve(JOURNAL), Fixture.text("move-journal-1.txt"));
    Files.writeString(root.resolve(TEMPORARY), "Voilà: [a](new%20page.md#h)\r\n");
    // This link is mended already. Planned again, it would be taken for one to d/n.md.
    Files.writeString(root.resolve("d/a.md"), "[top](n.md)\n");
    Files.writeString(root.resolve("d/n.md"), "");
    Files.writeString(root.resolve("n.md"), "");
    Files.writeString(root.resolve("index.md"), "Voilà: [a](d/a.md#h)\r\n");
    Files.writeString(root.resolve("z.md"), "[a](d/a.md)\n");
  }

  @Test
  void theSameCommandFinishesTheMove() {
    Run run = Run.of("", "mv", "--root", root, "d/a.md", "new page.md");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(root.resolve("new page.md")).content(UTF_8).isEqualTo("[top](n.md)\n");
    assertThat(root.resolve("index.md"))
        .content(UTF_8)
        .isEqualTo("Voilà: [a](new%20page.md#h)\r\n");
    assertThat(root.resolve("z.md")).content(UTF_8).isEqualTo("[a](new%20page.md)\n");
    assertThat(root.resolve("d/a.md")).doesNotExist();
    assertThat(root.resolve(TEMPORARY)).doesNotExist();
    assertThat(root.resolve(JOURNAL)).doesNotExist();
  }

  @Test
  void anotherMoveIsRefusedWithTheCommandThatFinishesThisOne() {
    Run run = Run.of("", "mv", "--root", root, root.resolve("n.md"), root.resolve("m.md"));

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("pullmark mv d/a.md new page.md");
    assertThat(root.resolve("n.md")).exists();
    assertThat(root.resolve(JOURNAL)).exists();
  }
}
