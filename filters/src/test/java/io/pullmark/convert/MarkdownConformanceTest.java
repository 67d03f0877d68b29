package io.pullmark.convert;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import io.pullmark.testkit.Example;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MarkdownConformanceTest {
  @TestFactory
  Stream<DynamicTest> everyExampleOfTheSpecsSurvives() {
    return Stream.concat(Example.ofCommonMark().stream(), Example.ofGfm().stream())
        .map(example -> dynamicTest(example.name(), () -> check(example)));
  }

  @TestFactory
  Stream<DynamicTest> everyExampleOfAnExtensionSurvives() {
    return Example.ofExtensions().stream()
        .map(example -> dynamicTest(example.name(), () -> check(example)));
  }

  @TestFactory
  Stream<DynamicTest> everyCorpusFileSurvives() {
    return Shared.corpus().stream().map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Example example) {
    check(example.parser(), example.markdown());
  }

  private static void check(Path file) throws IOException {
    String markdown = Files.readString(file);
    check(Parser.commonMark(), markdown);
    check(Parser.gfm(), markdown);
  }

  private static void check(Parser parser, String markdown) {
    RoundTrip.check(MarkdownRenderer.of(parser.extensions()), parser, markdown);
    if (!needsItsExtensions(parser, markdown)) {
      RoundTrip.check(MarkdownRenderer.standard(), parser, markdown);
    }
  }

  /** The limits of the standard renderer: escaped punctuation, and blocks in an old footnote. */
  private static boolean needsItsExtensions(Parser parser, String markdown) {
    return (parser.extensions().contains(Extension.SMART_PUNCTUATION) && markdown.contains("\\"))
        || (parser.extensions().contains(Extension.OLD_FOOTNOTES)
            && markdown.lines().anyMatch(line -> line.matches(" *[*>] .*")));
  }
}
