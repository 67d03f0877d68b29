package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.testkit.Example;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  /** Examples whose HTML goes against CommonMark or GFM, and what the spec asks for instead. */
  private static final Map<String, String> CONTRADICT_THE_SPEC =
      Map.of(
          // CommonMark section 4.8: the leading spaces of a paragraph's lines are skipped before
          // inlines are parsed. The example keeps one inside a tag.
          "edge_cases:420", "<p><foo bar =\n\"hi\"></p>\n");

  @TestFactory
  Stream<DynamicTest> commonMarkExamplesMatchExactly() {
    List<Example> examples = Example.load("commonmark");
    assertThat(examples).hasSize(652);
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.name(),
                    () ->
                        assertThat(render(example))
                            .as(example.markdown())
                            .isEqualTo(example.html())));
  }

  @TestFactory
  Stream<DynamicTest> extensionExamplesMatch() {
    List<Example> examples = Example.ofExtensions();
    assertThat(examples).hasSize(577);
    return examples.stream().map(example -> dynamicTest(example.name(), () -> check(example)));
  }

  private static void check(Example example) {
    String expected = CONTRADICT_THE_SPEC.getOrDefault(example.name(), example.html());
    assertThat(normalize(render(example)))
        .as(example.name() + "\n" + example.markdown())
        .isEqualTo(normalize(expected));
  }

  private static String normalize(String html) {
    return html.replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&#x27;", "'")
        .replace(" />", ">")
        .replace("/>", ">")
        .replace(">\n<", "><")
        .trim();
  }

  private static String render(Example example) {
    return HtmlRenderer.standard().render(example.parser().parse(example.markdown()));
  }
}
