package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedFlagsTest extends SiteFixture {
  @ParameterizedTest
  @ValueSource(strings = {"--gfm --gfm", "-SS", "-S --enable-strikethrough", "--gfm=false --gfm"})
  void aSwitchGivenTwiceIsOn(String flags) {
    assertThat(Run.of("~~a~~", (Object[]) flags.split(" ", -1)))
        .isEqualTo(Run.success("<p><del>a</del></p>\n"));
  }

  @Test
  void theLastValueCounts() throws IOException {
    assertThat(Run.of("*a*", "--to", "html", "--to", "text")).isEqualTo(Run.success("a\n"));
    assertThat(Run.of("~~a~~", "--gfm", "--gfm=false")).isEqualTo(Run.success("<p>~~a~~</p>\n"));

    source("a.md", "text");
    Path last = top.resolve("last");
    assertThat(build("--strict", "--strict", "-o", last).exitCode()).isZero();
    assertThat(last.resolve("a.html")).exists();
    assertThat(out).doesNotExist();
  }

  @Test
  void listsAddUp() {
    assertThat(Run.of("", "lint", "--disable", "no-such", "--disable", "passive-voice").err())
        .contains("no-such");
    assertThat(Run.of("", "lint", "--disable", "passive-voice", "--disable", "no-such").err())
        .contains("no-such");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "watch", "tag", "lint", "train", "evaluate"})
  void everyCommandTakesAFlagTwice(String command) {
    Run once = Run.of("", command, "--version");

    assertThat(Run.of("", command, "--version", "--version")).isEqualTo(Run.success(once.out()));
  }

  @Test
  void aSecondSourceFolderIsStillWrongUsage() {
    assertThat(build(top).exitCode()).isEqualTo(2);
  }
}
