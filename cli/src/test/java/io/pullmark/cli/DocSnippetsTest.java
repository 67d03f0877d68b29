package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java block of the docs. If a {@code text} or {@code html} block comes
 * right after one, it is what the code must print.
 */
class DocSnippetsTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?ms)^```java\n(.*?)^```\n(?:\n```(?:text|html)\n(.*?)^```\n)?");

  @TempDir Path classes;

  static List<Path> pages() throws IOException {
    Path root = Shared.projectRoot();
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      return Stream.concat(
              Stream.of(root.resolve("README.md"), root.resolve("CONTRIBUTING.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> everyJavaSnippetRunsAndPrintsWhatTheDocsShow() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher match = SNIPPET.matcher(text); match.find(); ) {
        String place =
            page.getFileName() + ":" + (text.substring(0, match.start()).lines().count() + 1);
        Snippet snippet = new Snippet("Snippet" + tests.size(), match.group(1));
        String expected = match.group(2);
        tests.add(dynamicTest(place, () -> check(place, snippet, expected)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void check(String place, Snippet snippet, String expected) throws Exception {
    String printed = snippet.run(classes);
    assertThat(printed.strip()).as(place).isEqualTo(expected == null ? "" : expected.strip());
  }
}
