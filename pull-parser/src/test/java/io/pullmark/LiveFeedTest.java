package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Event;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveFeedTest {
  private final LiveFeed feed = Parser.gfm().liveFeed();

  private LiveFeed.Step stepAfter(String text) {
    feed.append(text);
    return feed.step();
  }

  @Test
  void theItemsOfAnOpenListSettleOnce() {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 1_000; i++) {
      events.addAll(stepAfter("- a\n").settled());
    }
    LiveFeed.Step last = stepAfter("- **b");
    events.addAll(last.settled());
    events.addAll(last.preview());

    assertThat(events).isEqualTo(Parser.gfm().parse("- a\n".repeat(1_000) + "- **b**").toList());
    assertThat(last.unsettledChars()).isLessThan(300);
    assertThat(last.outdated()).isFalse();
  }

  @Test
  void aLateDefinitionOutdatesWhatHasSettled() {
    assertThat(stepAfter("[a]\n\nb\n\n").outdated()).isFalse();
    assertThat(stepAfter("[a]: /a\n\n").outdated()).isTrue();
  }

  @Test
  void aFailureIsThrownAgain() {
    LiveFeed shallow =
        Parser.builder().limits(Limits.defaults().withMaxNesting(2)).build().liveFeed();

    assertThatThrownBy(() -> shallow.append("> > > > a\n"))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(shallow::step).isInstanceOf(LimitExceededException.class);
  }
}
