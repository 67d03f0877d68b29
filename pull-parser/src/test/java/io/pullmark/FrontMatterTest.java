package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.LineIndex;
import io.pullmark.options.Extension;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.testkit.Outline;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontMatterTest {
  private static final Parser FRONT_MATTER =
      Parser.builder().enable(Extension.FRONT_MATTER).build();
  private static final Parser METADATA =
      Parser.builder().enable(Extension.YAML_METADATA, Extension.PLUS_METADATA).build();

  private static String outline(Parser parser, String markdown) {
    return Outline.of(parser.parse(markdown));
  }

  @Test
  void frontMatterMayBeEmpty() {
    assertThat(outline(FRONT_MATTER, "+++\n+++\na")).isEqualTo("Metadata(TOML)[] Paragraph[\"a\"]");
    assertThat(outline(FRONT_MATTER, "\uFEFF---\r\n---")).isEqualTo("Metadata(YAML)[]");
    assertThat(outline(FRONT_MATTER, "---\n\n...")).isEqualTo("Metadata(YAML)[\"\\n\"]");
  }

  @Test
  void frontMatterMayStartWithBlankLinesAndComments() {
    assertThat(outline(FRONT_MATTER, "---\n\ntitle: X\n---"))
        .isEqualTo("Metadata(YAML)[\"\\ntitle: X\\n\"]");
    assertThat(outline(FRONT_MATTER, "---\n\n# c\n\"a b\":\n---"))
        .isEqualTo("Metadata(YAML)[\"\\n# c\\n\"a b\":\\n\"]");
    assertThat(outline(FRONT_MATTER, "+++\n\n[a]\n+++")).isEqualTo("Metadata(TOML)[\"\\n[a]\\n\"]");
    assertThat(outline(FRONT_MATTER, "---\n# c\n---")).isEqualTo("Metadata(YAML)[\"# c\\n\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# T\n\n---\nWarning: this deletes your data.\n\n---\n\nEnd",
        "a\n\n+++\nb = 1\n+++",
        "\n---\na: b\n---",
        "---\na: b",
        "---\n\nSee https://example.org\n\n---\n\nEnd",
        "---\n\n# Slide\n\n---",
        "---\n\n# Slide\n\nText\n\n---",
        "---\n# Slide\n\n---\nx",
        "---\nJust prose.\n\n---\nx",
        "+++\n\nText\n+++"
      })
  void allElseStaysMarkdown(String markdown) {
    String expected = outline(Parser.commonMark(), markdown);

    assertThat(outline(FRONT_MATTER, markdown)).isEqualTo(expected);
    assertThat(Outline.of(FRONT_MATTER.parse(new StringReader(markdown)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://example.org", "mailto:a@b.cd", "10:30 is the time", "C:\\Users"})
  void belowTheTopAColonWithoutASpaceMakesNoKey(String line) {
    String markdown = "a\n\n---\n" + line + "\n\n---";

    assertThat(outline(METADATA, markdown)).isEqualTo(outline(Parser.commonMark(), markdown));
  }

  @Test
  void theCallbackHearsOnceOfEachBlockBelowTheTop() {
    List<String> heard = new ArrayList<>();
    ParserCallbacks callbacks =
        new ParserCallbacks() {
          @Override
          public void metadataBelowTop(LineIndex.Position position) {
            heard.add(position.toString());
          }
        };
    Parser parser = METADATA.toBuilder().callbacks(callbacks).build();
    String markdown = "---\na: b\n---\nText\n\n---\nc: d\n...\nMore";

    parser.parse(markdown).toList();
    LiveDocument live = parser.live();
    for (String piece : markdown.split("", -1)) {
      live.append(piece);
      live.changes();
    }
    live.finish();
    live.changes();

    assertThat(heard).containsExactly("6:1", "6:1");
  }
}
