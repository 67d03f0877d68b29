package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import io.pullmark.testkit.Outline;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderTest {
  private static final Parser SMALL_BUFFER =
      Parser.builder()
          .sourceSpans(true)
          .limits(Limits.defaults().withMaxBufferedChars(100))
          .build();
  private static final String LATE_DEFINITION = "[a]\n\n" + "# é\uD800\n".repeat(100) + "[a]: u\n";

  /** Returns, for each event, how many pieces were still unread when it came out. */
  private static List<Integer> unreadAtEachEvent(Parser parser, String... pieces) {
    Trickle reader = new Trickle(List.of(pieces));
    List<Integer> unread = new ArrayList<>();
    parser.parse(reader).forEachRemaining(event -> unread.add(reader.unreadPieces()));
    assertThat(reader.isClosed()).isFalse();
    return unread;
  }

  @Test
  void aFinishedBlockDoesNotWaitForMoreInput() {
    assertThat(unreadAtEachEvent(Parser.gfm(), "# a\n", "b\n", "\n", "***\n", "c"))
        .startsWith(4, 4, 4, 2, 2, 2, 1);
  }

  @Test
  void onlyABlockWithAnUnknownLabelWaitsAndOnlyForItsDefinition() {
    assertThat(unreadAtEachEvent(Parser.gfm(), "***\n# [a]\n", "x\n\n", "[a]: u\n\n", "y"))
        .startsWith(3, 1);
  }

  @Test
  void withoutLateDefinitionsNothingWaitsAndEarlierOnesStillCount() {
    Parser parser = Parser.builder().lateDefinitions(false).build();

    assertThat(unreadAtEachEvent(parser, "# [a]\n", "[a]: u\n\n")).containsExactly(1, 1, 1);
    assertThat(Outline.of(parser.parse("[a]\n> [a]\n>\n> [a]: u")))
        .isEqualTo("Paragraph[\"[a]\"] BlockQuote[Paragraph[Link(SHORTCUT, u, a)[\"a\"]]]");
  }

  @Test
  void theBufferLimitBoundsABlockALineAndAWaitButNotTheDocument() {
    assertThat(SMALL_BUFFER.parse(new StringReader("# a\n".repeat(1_000))).toList()).hasSize(3_000);
    for (String tooLong : List.of("\n" + "a\n".repeat(100), "\n" + "a".repeat(200))) {
      assertThatThrownBy(() -> SMALL_BUFFER.parse(new StringReader(tooLong)).toList())
          .hasMessageStartingWith("line 2:")
          .hasMessageContaining("withMaxBufferedChars");
    }
    assertThatThrownBy(() -> SMALL_BUFFER.parse(new StringReader(LATE_DEFINITION)).toList())
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aLongWaitCanSpillToAFileThatIsThenGone(@TempDir Path folder) {
    Parser parser = SMALL_BUFFER.toBuilder().spillTo(folder).build();
    String twice = LATE_DEFINITION + "\n" + LATE_DEFINITION.replace("[a]", "[b]");

    assertThat(parser.parse(new StringReader(twice)).toList())
        .isEqualTo(parser.parse(twice).toList());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileNeedsNoBufferForLateDefinitions(@TempDir Path folder) throws IOException {
    String markdown = LATE_DEFINITION.replace("\uD800", "");
    Path file = Files.writeString(folder.resolve("a.md"), markdown);

    assertThat(SMALL_BUFFER.parse(file).toList()).isEqualTo(SMALL_BUFFER.parse(markdown).toList());
    assertThat(SMALL_BUFFER.definitions(file))
        .isEqualTo(SMALL_BUFFER.definitions(markdown))
        .hasSize(1);
  }

  @Test
  void aFailureComesWithItsCauseAfterTheBlocksBeforeIt() {
    IOException cause = new IOException("cable cut");
    Reader reader =
        new StringReader("# a\nb") {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            if (count < 0) {
              throw cause;
            }
            return count;
          }
        };
    Events events = Parser.commonMark().parse(reader);
    List<Event> seen = new ArrayList<>();

    assertThatThrownBy(() -> events.forEachRemaining(seen::add))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("input:2: cannot read: cable cut")
        .hasCause(cause);
    assertThat(seen).hasSize(3);
  }
}
