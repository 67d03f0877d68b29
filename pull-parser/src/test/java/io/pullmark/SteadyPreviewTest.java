package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.testkit.Shared;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A preview may lag, but what it has shown stays. */
class SteadyPreviewTest {
  /**
   * What a reader sees. Paragraphs aren't among the blocks, since a list that turns loose gains
   * them, and only a later line can settle that.
   *
   * @param styled each visible char, after a letter for each inline element that it is in
   */
  private record View(String text, String styled, String blocks) {
    static View of(LiveDocument live) {
      StringBuilder text = new StringBuilder();
      StringBuilder styled = new StringBuilder();
      StringBuilder blocks = new StringBuilder();
      StringBuilder style = new StringBuilder();
      for (Event event : live.events()) {
        if (event instanceof Event.Start start && !(start.tag() instanceof Tag.Paragraph)) {
          blocks.append(start.tag().isBlock() ? name(start.tag()) : "");
          style.append(start.tag() instanceof Tag.Strong ? "B" : "");
        } else if (event instanceof Event.End end && end.tag() instanceof Tag.Strong) {
          style.setLength(style.length() - 1);
        }
        for (char c : textOf(event).toCharArray()) {
          if (c > ' ') {
            text.append(c);
            styled.append(style).append(event.getClass().getSimpleName().charAt(0)).append(c);
          }
        }
      }
      return new View(text.toString(), styled.toString(), blocks.toString());
    }

    boolean keeps(View earlier) {
      return text.startsWith(earlier.text) && blocks.startsWith(earlier.blocks);
    }

    private static String name(Tag tag) {
      return (tag instanceof Tag.CodeBlock code ? code.info() : tag.getClass().getSimpleName())
          + ",";
    }

    private static String textOf(Event event) {
      if (event instanceof Event.Text text) {
        return text.text();
      } else if (event instanceof Event.Code code) {
        return code.code();
      } else if (event instanceof Event.InlineMath math) {
        return math.tex();
      }
      return event instanceof Event.DisplayMath math ? math.tex() : "";
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Range [0, 1) is open.",
        "x = [1, 2, 3] now",
        "[start date] and [a link](https://example.org) and ![an image](a.png)",
        "Fact [1][2], A[^1] and a[0][1] or vec![1].",
        "From $5-$10. Was **$5**, now **$4**. $50,000 (Cash) + $1",
        "So $E = mc^2$, $x$ and $2^n$ or \\(a + b\\) and \\[notes\\].",
        "run a \\\n  b \\\n\nc",
        "**b *c*** d and a*b*c or *.txt",
        "```java\nint a;\n```\n",
        "| a | b | c |\n|---|---|\n| 1 | 2 | 3 |\n",
        "Text\n| a | b |\n|---|---|\n| 1 | **2** |\n",
        "$$\nu\n=\n\n- \\text{$v$}\n$$\n\n\\[\na\n\\]\n\n$$x$$ end",
        "<think>\nHmm, *so*.\n</think>\n# Answer",
        "- [x] done\n- [a](u)\n\n> [!NOTE]\n> b"
      })
  void noCharChangesOnceItIsShown(String markdown) {
    LiveDocument live = Parser.chat().live();
    View shown = View.of(live);
    for (int end = 1; end <= markdown.length() + 1; end++) {
      if (end > markdown.length()) {
        live.finish();
      } else {
        live.append(markdown.substring(end - 1, end));
      }
      View next = View.of(live);

      assertThat(next.styled()).as("after %s chars", end).startsWith(shown.styled());
      assertThat(next.blocks()).as("after %s chars", end).startsWith(shown.blocks());
      shown = next;
    }
  }

  @Test
  void aFormulaIsShownBeforeItCloses() {
    LiveDocument live = Parser.chat().live();
    live.append("$E = mc");

    assertThat(live.events().toList()).contains(new Event.InlineMath("E = mc"));
  }

  @Test
  void realRepliesAreSteadyAndKeepMoving() {
    List<String> replies = Shared.replies().subList(0, 150);
    int unsteady = 0;
    int pieces = 0;
    int changes = 0;
    for (String reply : replies) {
      LiveDocument live = Parser.chat().live();
      View shown = View.of(live);
      boolean steady = true;
      for (int at = 0; at < reply.length(); at += 4) {
        live.append(reply.substring(at, Math.min(at + 4, reply.length())));
        View next = View.of(live);
        steady &= next.keeps(shown);
        pieces++;
        changes += next.equals(shown) ? 0 : 1;
        shown = next;
      }
      live.finish();
      unsteady += steady && View.of(live).keeps(shown) ? 0 : 1;
    }

    assertThat(unsteady).isLessThanOrEqualTo(3);
    assertThat(changes).isGreaterThanOrEqualTo(pieces * 85 / 100);
  }
}
