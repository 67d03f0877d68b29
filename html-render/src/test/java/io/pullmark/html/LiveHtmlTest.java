package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.LimitExceededException;
import io.pullmark.testkit.LongBlock;
import io.pullmark.testkit.PatchedPage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveHtmlTest {
  private static final HtmlRenderer STANDARD = HtmlRenderer.standard();
  private static final String FILLER =
      "A paragraph that pushes the text before it out of the preview.\n\n".repeat(20);

  private static PatchedPage feed(LiveHtml live, String markdown) {
    PatchedPage page = new PatchedPage();
    page.apply(live.snapshot());
    for (int at = 0; at < markdown.length(); at += 4) {
      page.apply(live.append(markdown.substring(at, Math.min(at + 4, markdown.length()))));
    }
    return page;
  }

  /** The page must be right before {@code finish} renders the whole text. */
  private static PatchedPage isRightAsAPreview(String markdown, HtmlRenderer renderer) {
    LiveHtml live = LiveHtml.of(Parser.chat(), renderer);
    PatchedPage page = feed(live, markdown);

    assertThat(page.html()).isEqualTo(renderer.render(Parser.chat().parse(markdown)));
    assertThat(live.finish()).isEmpty();
    return page;
  }

  @Test
  void aPatchHasAVersionANumberAndEdits() {
    LiveHtml live = LiveHtml.of(Parser.chat(), STANDARD);

    assertThat(live.append("a \""))
        .isEqualTo("{\"v\":1,\"n\":1,\"edits\":[[0,0,\"<p>a &quot;<\\/p>\\n\"]]}");
    assertThat(live.append(" **")).isEqualTo("{\"v\":1,\"n\":2,\"edits\":[[11,0,\" \"]]}");
    assertThat(live.append("")).isEmpty();
    assertThat(live.finish()).isEqualTo("{\"v\":1,\"n\":3,\"edits\":[[12,0,\"**\"]]}");
    assertThat(live.snapshot()).isEqualTo("{\"v\":1,\"n\":3,\"html\":\"<p>a &quot; **<\\/p>\\n\"}");
    assertThat(live.finish()).isEmpty();
    assertThatThrownBy(() -> live.append("b")).hasMessageContaining("finished");
  }

  @ParameterizedTest
  @EnumSource
  void theWorkAndThePatchesOfOneLongBlockFollowItsLength(LongBlock shape) {
    List<Long> work = new ArrayList<>();
    for (int chars : List.of(8_000, 40_000)) {
      AtomicLong written = new AtomicLong();
      HtmlRenderer counting =
          STANDARD.withWriter(
              () ->
                  new HtmlWriter() {
                    @Override
                    protected void text(Event.Text text) {
                      written.addAndGet(text.length());
                      super.text(text);
                    }
                  });

      assertThat(isRightAsAPreview(shape.text(chars), counting).charsReceived())
          .isLessThan(20L * chars);
      work.add(written.get());
    }
    assertThat(work.get(1)).isLessThan(work.get(0) * 6);
  }

  @Test
  void aPageCanJoinLate() {
    LiveHtml live = LiveHtml.of(Parser.chat(), STANDARD);
    feed(live, FILLER + "- a");
    PatchedPage late = feed(live, "b\n- 😀");

    assertThat(late.html()).isEqualTo(STANDARD.render(Parser.chat().parse(FILLER + "- ab\n- 😀")));
  }

  @Test
  void footnotesAreNumberedThroughTheReply() {
    isRightAsAPreview(
        "[^a]: A\n\n" + FILLER + "[^b]: B\n\n" + FILLER + "b[^b] a[^a]\n\n", STANDARD);
  }

  @Test
  void aLateDefinitionOrALooseListChangesEarlierHtmlWithoutSendingAllAgain() {
    String list = LongBlock.LIST.text(4_000);
    LiveHtml live = LiveHtml.of(Parser.chat(), STANDARD);
    feed(live, "[a] b\n\n" + list + "\n");

    assertThat(live.append("- c\n\n[a]: /u\n")).hasSizeLessThan(4 * list.length());
    assertThat(live.html()).startsWith("<p><a href=\"/u\">a</a> b</p>\n<ul>\n<li>\n<p>Item");
  }

  @Test
  void coloursAndLineNumbersGoOnFromLineToLine() {
    Pattern comment = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");
    Highlighter comments =
        (language, code) ->
            comment
                .matcher(code)
                .results()
                .map(m -> new Highlighter.Token(m.start(), m.end(), "c"))
                .toList();
    HtmlConfig config =
        HtmlConfig.safe().toBuilder().highlighter(comments).lineNumbers(true).build();
    String code =
        ("/*\n" + "a long comment\n".repeat(60) + "*/\n" + "code();\n".repeat(60)).repeat(2);

    isRightAsAPreview("```c\n" + code + "```\n\n```c\nb\n```\n", HtmlRenderer.of(config));
  }

  @Test
  void aWriterMayHoldCodeBackNumberItemsOrFrameTheDocument() {
    class Own extends HtmlWriter {
      private final StringBuilder code = new StringBuilder();

      @Override
      protected void startDocument() {
        writeRaw("<article>");
      }

      @Override
      protected void endDocument() {
        writeRaw("</article>");
      }

      @Override
      protected void startItem(Tag.Item item) {
        attribute("value", state().itemNumbers().toString());
        super.startItem(item);
      }

      @Override
      protected void text(Event.Text text) {
        code.append(state().inCodeBlock() ? text.text() : "");
        write(state().inCodeBlock() ? "" : text.text());
      }

      @Override
      protected void endCodeBlock(Tag.CodeBlock block) {
        write(code.reverse().toString());
        super.endCodeBlock(block);
      }
    }

    isRightAsAPreview(
        LongBlock.NESTED_LIST.text(3_000) + "\n" + LongBlock.CODE.text(2_000),
        STANDARD.withWriter(Own::new));
  }

  @Test
  void aFailureIsThrownAgain() {
    LiveHtml live = LiveHtml.of(Parser.chat(), STANDARD);

    assertThatThrownBy(() -> live.append(">".repeat(1_001) + "\n"))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(live::finish).isInstanceOf(LimitExceededException.class);
  }
}
