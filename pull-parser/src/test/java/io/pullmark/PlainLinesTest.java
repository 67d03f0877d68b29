package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Tag;
import io.pullmark.options.BlockStart;
import io.pullmark.testkit.Outline;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines that end in LFs take a fast path, and lines that end in CRLFs don't. */
class PlainLinesTest {
  private record Own(String element) implements Tag.Custom {
    @Override
    public boolean isBlock() {
      return true;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a]: /b\n\n[a]\n\n",
        "a \n\nb\t\n\n",
        "a\n`b`\n*c*\n_d_\n[e]\n(f)\n* g\n\n",
        "a\n```b\nc\n```\nd\n",
        "````\n`a`\n```\n ````\nb\n",
        "~~~\na ~~~\n~~~ b\n~~~~\nc\n\n",
        "```\n`",
        "<div>\n\na\n\n<!--\n\nb -->\nc\n\n",
        "[^a]: b\n\nc\n[^d]: e\n\n"
      })
  void bothKindsOfLineGiveTheSameEvents(String lines) {
    String markdown = "first\n\n" + lines;

    assertThat(Parser.gfm().parse(markdown).toList())
        .isEqualTo(Parser.gfm().parse(markdown.replace("\n", "\r\n")).toList());
  }

  @Test
  void aBlockOfTheUsersMayStartWithAnOpenerAndALetter() {
    Optional<BlockStart> rule = Optional.of(BlockStart.line(new Own("hr")));
    Parser parser = Parser.builder().block('[', line -> rule).build();

    assertThat(Outline.of(parser.parse("a\n\n[b]\n\n"))).isEqualTo("Paragraph[\"a\"] Own(hr)[]");
  }
}
