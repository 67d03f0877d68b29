package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.options.Extension;
import io.pullmark.options.LimitExceededException;
import io.pullmark.testkit.Outline;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiveDocumentTest {
  private final LiveDocument live = Parser.gfm().live();

  /** The preview of a text must look as another, complete text does. */
  private static void looksLike(String partial, String complete) {
    LiveDocument live = Parser.gfm().live();
    live.append(partial);
    assertThat(Outline.of(live.events()))
        .as(partial)
        .isEqualTo(Outline.of(Parser.gfm().parse(complete)));
  }

  private static void looksAsItIs(String partial) {
    looksLike(partial, partial);
  }

  private List<String> append(String chunk) {
    live.append(chunk);
    return changes();
  }

  private List<String> changes() {
    return live.changes().stream()
        .map(
            block ->
                block.id()
                    + (block.open() ? " open " : " ")
                    + Outline.of(block.events().iterator()))
        .toList();
  }

  @Test
  void openEmphasisIsClosed() {
    looksLike("a **bol", "a **bol**");
    looksLike("***a** ~~b _c", "***a** ~~b _c_~~*");
    looksLike("- **a\n  b ", "- **a\n  b**");
    looksLike("これは**太", "これは**太**");
  }

  @Test
  void halfADelimiterIsNotShown() {
    looksLike("a **bold*", "a **bold**");
    looksLike("a ~~b~", "a ~~b~~");
    looksLike("**a *b* c*", "**a *b* c**");
    looksLike("a **", "a&#32;");
  }

  @Test
  void openCodeIsCode() {
    looksLike("a `b *c", "a `b *c`");
    looksLike("``a`", "`a`");
    looksLike("```js\n*a\n``", "```js\n*a\n```");
    looksLike("```ja", "");
    looksLike("```java\n", "```java\n```");
  }

  @Test
  void noCloserIsInventedForWhatIsProbablyText() {
    List.of(
            "snake_case",
            "snake_",
            "5 * 3",
            "5 * ",
            "2*3",
            "2**3",
            "`**a` b",
            "~5 min",
            "a[0",
            "a < b",
            "AT&T")
        .forEach(LiveDocumentTest::looksAsItIs);
  }

  @Test
  void aGuessIsGivenUpWhenTheTextGoesOnAsProse() {
    looksAsItIs("while i<n and the loop");
    looksAsItIs("Range [0, 1) " + "goes on ".repeat(20));
    looksAsItIs("Use `> [!NOTE]` for");
    looksAsItIs("```\n> [!NOTE] a");
    looksAsItIs("Range [0, 1) is");
  }

  @Test
  void openMathsIsMathsButAPriceIsNot() {
    Parser parser = Parser.builder().enable(Extension.MATH).build();
    Map.of(
            "$$\\a *b",
            "$$\\a *b$$",
            "$$a$",
            "$$a$$",
            "if $x<y",
            "if $x<y$",
            "$5 or $HOME",
            "$5 or $HOME")
        .forEach(
            (partial, complete) -> {
              LiveDocument maths = parser.live();
              maths.append(partial);
              assertThat(maths.events().toList()).isEqualTo(parser.parse(complete).toList());
            });
  }

  @Test
  void aFinishedLeafGetsNoGuesses() {
    List.of("**a\n\n", "# `a\n", "- *a\n- b", "|a|\n|-|\n|*b|")
        .forEach(LiveDocumentTest::looksAsItIs);
  }

  @Test
  void halfALinkShowsItsTextAlone() {
    for (String half :
        List.of("[text](", "[text](https://exa.mple/a_(b", "[text](u \"ti", "[text](<a b")) {
      looksLike("see " + half, "see text");
    }
    looksAsItIs("[text](no link");
    List.of("[text", "[text]", "[text][la").forEach(half -> looksLike("see " + half, "see&#32;"));
  }

  @Test
  void halfAnImageTagOrEntityShowsNothing() {
    for (String half :
        List.of(
            "![al",
            "![alt]",
            "![alt](ht",
            "<",
            "<b",
            "<a href=\"x",
            "<!-",
            "<!-- c",
            "<https://exa",
            "&am",
            "\\",
            "[^no",
            "!")) {
      looksLike("a " + half, "a&#32;");
      looksLike(half, "");
    }
    looksLike("<div>\n<p cla", "<div>");
    looksLike("a\uD83D", "a");
  }

  @Test
  void aHalfWrittenRowStaysInItsTable() {
    looksLike("|a|b|\n|-|-|\n|", "|a|b|\n|-|-|");
    looksLike("|a|b|\n|-|-|\n| 1 | **x", "|a|b|\n|-|-|\n| 1 | **x** |");
  }

  @Test
  void aHeaderWaitsForItsDelimiterRow() {
    looksLike("| a | b", "");
    looksLike("x\n| a | b |\n|--", "x");
    looksAsItIs("x\n| a | b |\n|-|-|\n");
  }

  @Test
  void aLineOfOnlyMarkersWaits() {
    for (String markers :
        List.of(
            "-",
            "- ",
            "--",
            "=",
            "1",
            "1.",
            "##",
            "> - [x",
            "> [!NO",
            "``",
            "[r]: http://x.y \"Ti")) {
      looksLike("text\n" + markers, "text");
    }
  }

  @Test
  void aBlockThatDependsOnTheLinesBeforeItIsPreviewedWithThem() {
    List.of("[a]: u\n-\nb", "[^a]: [^b]: c\n", "[^a]: b\n    [^c]: d\n")
        .forEach(LiveDocumentTest::looksAsItIs);
  }

  @Test
  void changesHaveStableIdsAndLeaveFinishedBlocksOut() {
    assertThat(append("# a\nb")).containsExactly("0 Heading(1)[\"a\"]", "1 open Paragraph[\"b\"]");
    assertThat(append("\r")).isEmpty();
    assertThat(append("\n==\r\nc"))
        .containsExactly("1 Heading(1)[\"b\"]", "2 open Paragraph[\"c\"]");
    assertThat(changes()).isEmpty();
  }

  @Test
  void aLateDefinitionRevisesItsUsersOnceItsLineHasEnded() {
    assertThat(append("[a]\n\n[b]\n\n"))
        .containsExactly("0 Paragraph[\"[a]\"]", "1 Paragraph[\"[b]\"]");
    assertThat(append("[a]: /ha")).isEmpty();
    assertThat(append("lf\n")).containsExactly("0 Paragraph[Link(SHORTCUT, /half, a)[\"a\"]]");
    assertThat(append("\n")).isEmpty();
  }

  @Test
  void aBlockThatTurnsOutToBeNoneIsRemoved() {
    assertThat(append("[\"a")).hasSize(1);
    live.append("\"]:");

    assertThat(live.changes()).containsExactly(new LiveDocument.Block(0, List.of(), false));
  }

  @Test
  void finishingEndsTheGuessesAndTheDocument() {
    append("**a");
    live.finish();
    live.finish();

    assertThat(changes()).containsExactly("0 Paragraph[\"**a\"]");
    assertThatThrownBy(() -> live.append("b")).hasMessageContaining("finished");
  }

  @Test
  void manyOpenersPassNoLimitButRealNestingFailsForGood() {
    assertThat(append("*a ".repeat(2_000))).hasSize(1);

    assertThatThrownBy(() -> live.append("\n" + ">".repeat(1_001) + "\n"))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(live::events).isInstanceOf(LimitExceededException.class);
  }
}
