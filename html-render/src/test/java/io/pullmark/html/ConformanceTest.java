package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.html.HtmlConfig.TableAlignment;
import io.pullmark.oracle.CmarkGfm;
import io.pullmark.testkit.Example;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Examples that deny that a table without a leading pipe can follow text. On GitHub it can. */
  private static final Set<String> CONTRADICT_GITHUB = Set.of("table:269", "edge_cases:263");

  /** The GFM spec filters tags, and aligns cells with an attribute. */
  private static final HtmlRenderer AS_GFM =
      HtmlRenderer.of(
          HtmlConfig.builder()
              .rawHtml(RawHtml.FILTER)
              .tableAlignment(TableAlignment.ATTRIBUTE)
              .build());

  @TestFactory
  Stream<DynamicTest> commonMarkExamplesMatchExactly() {
    List<Example> examples = Example.ofCommonMark();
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
  Stream<DynamicTest> gfmExamplesMatch() {
    List<Example> examples = Example.ofGfm();
    assertThat(examples).hasSize(24);
    return examples.stream().map(example -> dynamicTest(example.name(), () -> checkGfm(example)));
  }

  @TestFactory
  Stream<DynamicTest> extensionExamplesMatch() {
    List<Example> examples = Example.ofExtensions();
    assertThat(examples).hasSize(555);
    return examples.stream().map(example -> dynamicTest(example.name(), () -> check(example)));
  }

  private static void checkGfm(Example example) {
    assertThat(normalize(AS_GFM.render(example.parser().parse(example.markdown()))))
        .as(example.name() + "\n" + example.markdown())
        .isEqualTo(normalize(inOurSpelling(example.html())));
  }

  /** As in pulldown-cmark, a table always has a body, and a line ending follows a checkbox. */
  private static String inOurSpelling(String gfm) {
    return gfm.replace("</thead>\n</table>", "</thead>\n<tbody></tbody>\n</table>")
        .replace(
            "checked=\"\" disabled=\"\" type=\"checkbox\"> ",
            "disabled=\"\" type=\"checkbox\" checked=\"\">\n")
        .replace("type=\"checkbox\"> ", "type=\"checkbox\">\n");
  }

  private static void check(Example example) {
    if (CONTRADICT_GITHUB.contains(example.name())) {
      assertThat(CmarkGfm.ours(example.markdown())).isEqualTo(CmarkGfm.theirs(example.markdown()));
      return;
    }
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
