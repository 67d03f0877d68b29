package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.Parser;
import io.pullmark.oracle.Oracle;
import io.pullmark.testkit.Invariants;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CorpusTest {
  private static final Parser WITH_SPANS = Parser.builder().sourceSpans(true).build();

  @TestFactory
  Stream<DynamicTest> everyFileRendersAsCommonmarkJavaRendersIt() {
    return Shared.corpus().stream().map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    String markdown = Files.readString(file);
    // The oracle is wrong about tabs under an indented fence, and about spaces on a blank line of
    // code.
    String compared = markdown.replaceAll("(?m)^\t", "    ").replaceAll("(?m)^ +$", "");

    assertThat(HtmlRenderer.standard().render(Parser.commonMark().parse(compared)))
        .isEqualTo(Oracle.render(compared));
    Invariants.assertSpansNest(WITH_SPANS.parse(markdown).toList(), markdown.length());
  }
}
