package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Release 0.1.0 printed {@code released-events.jsonl}, and 0.2.0 printed {@code
 * released-events-0.2.0.jsonl}. They must never be regenerated.
 */
class ReleasedEventJsonTest {
  private static final String RELEASED = Fixture.text("released-events.jsonl");

  @Test
  void everyEventAndTagIsPrintedAsReleased() {
    Run run =
        Run.of(
            Fixture.text("released-events.md"),
            "--events",
            "--gfm",
            "-mUBHMDWC",
            "--enable-highlight",
            "--callouts",
            "--ruby");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().lines().toList()).containsExactlyElementsOf(RELEASED.lines().toList());
  }

  @Test
  void theSyntaxAndFiltersOfTheSecondReleaseArePrintedAsReleased() {
    Run run =
        Run.of(
            Fixture.text("released-events-0.2.0.md"),
            "--events",
            "--chat",
            "--enable-front-matter",
            "--enable-admonitions",
            "--enable-attributes",
            "--emoji",
            "--allow-html");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().lines().toList())
        .containsExactlyElementsOf(Fixture.text("released-events-0.2.0.jsonl").lines().toList());
  }

  @Test
  void theFixtureHasEveryEventTagAndConstant() {
    for (Class<?> event : Event.class.getPermittedSubclasses()) {
      assertThat(RELEASED).contains("\"event\":\"" + event.getSimpleName() + "\"");
    }
    for (Class<?> tag : Tag.class.getPermittedSubclasses()) {
      assertThat(RELEASED).contains("\"tag\":\"" + tag.getSimpleName() + "\"");
    }
    for (Tag.LinkType type : Tag.LinkType.values()) {
      assertThat(RELEASED).contains("\"type\":\"" + type.name() + "\"");
    }
    for (Tag.Alignment alignment : Tag.Alignment.values()) {
      assertThat(RELEASED).contains("\"alignment\":\"" + alignment.name() + "\"");
    }
    for (Tag.MetadataFormat format : Tag.MetadataFormat.values()) {
      assertThat(RELEASED).contains("\"format\":\"" + format.name() + "\"");
    }
  }

  @Test
  void aCustomTagHasItsElementAndAttributes() {
    assertThat(Run.of("The", "--events", "--pos").out())
        .contains(
            """
            {"event":"Start","tag":"Custom","element":"span","attributes":{"class":"pos-dt pos-determiner"},"span":[0,3]}
            """);
  }

  @Test
  void withSeveralFilesEachLineStartsWithItsFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), "***");
    String name = file.toString().replace("\\", "\\\\");
    String line = "{\"file\":\"" + name + "\",\"event\":\"Rule\",\"span\":[0,3]}\n";

    assertThat(Run.of("", "--events", file, file)).isEqualTo(Run.success(line + line));
  }
}
