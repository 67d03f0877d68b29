package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.oracle.CmarkGfm;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CmarkGfmTest {
  @ParameterizedTest
  @EnumSource
  void eachListedDifferenceIsRealAndDocumented(GfmDifference difference) throws IOException {
    String markdown = difference.example;
    String shown = markdown.strip().replace("\n", "⏎").replace("|", "\\|");

    assertThat(difference.mayShowIn(markdown)).isTrue();
    assertThat(Files.readString(Shared.projectRoot().resolve("docs/github.md"))).contains(shown);
    assertThat(CmarkGfm.ours(markdown)).isNotEqualTo(CmarkGfm.theirs(markdown));
  }

  @TestFactory
  Stream<DynamicTest> realDocumentsRenderAsOnGitHub() {
    return Stream.concat(Shared.corpus().stream(), Shared.markdownIn("sites").stream())
        .map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  /** Four listed differences occur in them. They are taken out, so that all else is compared. */
  private static void check(Path file) throws IOException {
    String markdown =
        Files.readString(file)
            .replace("\\@", "@")
            .replaceAll("(?m)^\t", "    ")
            .replaceAll("(?m)^(\\[.*]: .*\n)---", "$1\n---")
            .replaceAll("(?m)^> (- \\[[ x]])", "$1");

    assertThat(CmarkGfm.ours(markdown)).isEqualTo(CmarkGfm.theirs(markdown));
  }
}
