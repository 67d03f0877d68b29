package io.pullmark.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
  @Test
  void everyLineEndingStartsALineAndAByteOrderMarkTakesNoColumn() {
    LineIndex index = LineIndex.of("\uFEFFa\r\nb\rc\n");

    assertThat(IntStream.rangeClosed(0, 8).mapToObj(offset -> index.position(offset).toString()))
        .containsExactly("1:1", "1:1", "1:2", "1:3", "2:1", "2:2", "3:1", "3:2", "4:1");
  }

  @Test
  void theSpanOfAParserWithoutSpansGetsAHint() {
    assertThatThrownBy(() -> LineIndex.of("a").position(Span.NONE.start()))
        .hasMessageContaining("sourceSpans(true)");
  }
}
