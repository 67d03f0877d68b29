package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.Parser;
import io.pullmark.testkit.Example;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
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

  private static String render(Example example) {
    return HtmlRenderer.standard().render(Parser.commonMark().parse(example.markdown()));
  }
}
