package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.BlockStart;
import io.pullmark.options.InlineScanner;
import io.pullmark.testkit.Documents;
import io.pullmark.testkit.Invariants;
import io.pullmark.testkit.Outline;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BlockSyntaxTest {
  private record Own(String element) implements Tag.Custom {
    @Override
    public boolean isBlock() {
      return true;
    }
  }

  private record Inline(String element) implements Tag.Custom {}

  private static final Parser PARSER =
      Parser.gfm().toBuilder()
          .sourceSpans(true)
          .block(
              '{',
              line ->
                  when(
                      line.equals("{note}"),
                      BlockStart.markdownUntil(new Own("aside"), "{end}"::equals)))
          .block(
              '{',
              line ->
                  when(line.equals("{raw}"), BlockStart.rawUntil(new Own("pre"), "{end}"::equals)))
          .block(
              '-',
              line ->
                  when(
                      line.startsWith("-> "), BlockStart.line(new Own("center"), 2, line.length())))
          .block('%', line -> when(line.equals("%"), BlockStart.line(new Own("hr"))))
          .block(
              'N',
              line ->
                  when(
                      line.startsWith("NB:"),
                      BlockStart.indented(new Own("div"), 2)
                          .withTitle(new Own("h6"), 3, line.length())))
          .build();

  private static Optional<BlockStart> when(boolean condition, BlockStart start) {
    return condition ? Optional.of(start) : Optional.empty();
  }

  private static String outline(String markdown) {
    return Outline.of(PARSER.parse(markdown));
  }

  @Test
  void aBlockOfOneLineGoesBeforeBuiltInSyntaxAndInterruptsText() {
    assertThat(outline("a\n-> *b*\n%\n- c"))
        .isEqualTo(
            "Paragraph[\"a\"] Own(center)[Emphasis(*)[\"b\"]] Own(hr)[] ListBlock(1, -, true)[Item[\"c\"]]");
  }

  @Test
  void rawLinesAreOneText() {
    assertThat(outline("> {raw}\n> # *a*\n>\n> {end}\n> b"))
        .isEqualTo("BlockQuote[Own(pre)[\"# *a*\\n\\n\"] Paragraph[\"b\"]]");
  }

  @Test
  void aCloserEndsTheInnermostBlockButNothingFromWithinCode() {
    assertThat(outline("{note}\n{note}\n- a\n{end}\n```\n{end}\n```\n{end}\nb"))
        .isEqualTo(
            "Own(aside)[Own(aside)[ListBlock(1, -, true)[Item[\"a\"]]] CodeBlock(```)[\"{end}\\n\"]]"
                + " Paragraph[\"b\"]");
  }

  @Test
  void aBlockThatIsNeverClosedEndsWithItsContainer() {
    assertThat(outline("- {note}\n  a\n- {raw}\n  b\nc"))
        .isEqualTo(
            "ListBlock(1, -, true)[Item[Own(aside)[Paragraph[\"a\"]]] Item[Own(pre)[\"b\\n\"]]]"
                + " Paragraph[\"c\"]");
  }

  @Test
  void anIndentedBodyMayHaveATitleAndALetterForATrigger() {
    assertThat(outline("a\nNB: *t*\n  b\n\n  c\n\nNo"))
        .isEqualTo(
            "Paragraph[\"a\"] Own(div)[Own(h6)[Emphasis(*)[\"t\"]] Paragraph[\"b\"] Paragraph[\"c\"]]"
                + " Paragraph[\"No\"]");
  }

  @Test
  void aSpanRunsFromTheOpenerToTheCloser() {
    assertThat(PARSER.parse("> {note}\n> a\n> {end} ").toList().get(1).span()).hasToString("2..20");
  }

  @Test
  void aPreviewWaitsForTheWholeFirstLine() {
    LiveDocument live = PARSER.live();

    live.append("a\n\n{not");
    assertThat(Outline.of(live.events())).isEqualTo("Paragraph[\"a\"]");
    live.append("e}\n**b");
    assertThat(Outline.of(live.events())).endsWith("Own(aside)[Paragraph[Strong(*)[\"b\"]]]");
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockStart.line(new Inline("b")))
        .withMessageContaining("isBlock() must return true");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockStart.indented(new Tag.Item(), 2))
        .withMessageContaining("use a Tag.Custom");
    Parser wrong =
        Parser.builder()
            .block('%', line -> Optional.of(BlockStart.line(new Own("p"), 0, 9)))
            .build();
    assertThatIllegalStateException()
        .isThrownBy(() -> wrong.parse("a\n\n%b").toList())
        .withMessage(
            "line 3: the block syntax for '%' returned the range 0..9, which is not within 0..2");
  }

  @Test
  void aScannerThatGoesFirstSharesItsCharWithBuiltInSyntax() {
    Parser.Builder builder = Parser.chat().toBuilder();
    for (char trigger : "\\[!§".toCharArray()) {
      builder.scannerFirst(
          trigger,
          (text, start) ->
              text.startsWith("@", start + 1)
                  ? Optional.of(new InlineScanner.Match(start + 2, new Inline("cite"), ""))
                  : Optional.empty());
    }

    assertThat(Outline.of(builder.build().parse("\\@[@!@§@\\*\\(x\\)![a](u)§")))
        .isEqualTo(
            "Paragraph["
                + "Inline(cite)[] ".repeat(4)
                + "\"*\" InlineMath(x) Image(INLINE, u)[\"a\"] \"§\"]");
  }

  @Provide
  Arbitrary<String> documents() {
    List<String> own =
        List.of(
            "\n{note}\n",
            "{note}",
            "\n{raw}\n",
            "\n{end}\n",
            "{end}",
            "-> ",
            "\n%\n",
            "\nNB: ",
            "\r\n");
    return Documents.of(
        Documents.concat(Documents.COMMON_MARK, Documents.concat(own, Documents.concat(own, own))));
  }

  @Property(seed = "1", tries = 1_500)
  void everyKindOfInputGivesTheSameWellFormedEvents(@ForAll("documents") String markdown) {
    List<Event> events = PARSER.parse(markdown).toList();
    LiveDocument live = PARSER.live();
    for (int at = 0; at < markdown.length(); at += 5) {
      live.append(markdown.substring(at, Math.min(at + 5, markdown.length())));
      Invariants.assertBalanced(live.events().toList());
    }
    live.finish();

    Invariants.assertWellFormed(events, markdown.length());
    assertThat(PARSER.parse(new StringReader(markdown)).toList()).isEqualTo(events);
    assertThat(live.events().toList()).isEqualTo(events);
  }
}
