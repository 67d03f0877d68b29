package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.html.HtmlRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmojiFilterTest {
  private static final EmojiFilter EMOJI = new EmojiFilter();

  @Test
  void namesBecomeEmoji() {
    assertThat(Html.of(":rocket: :+1::-1: (:white_check_mark:) 好:100: :no::tada:", EMOJI))
        .isEqualTo("<p>🚀 👍👎 (✅) 好💯 :no:🎉</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10:30:45",
        "1:100:2",
        "a:b:c",
        "std::x::y",
        ":no_such_name:",
        ":Rocket:",
        "::",
        ":rocket",
        "`:rocket:`",
        "    :rocket:",
        "$:x:$",
        "<code>:x:</code>",
        "https://a.bc/:x:/d",
        "ssh://a/:x:/d",
        "<https://a.bc/:x:>",
        "[a](/:x:)"
      })
  void timesCodeUrlsAndUnknownNamesStay(String markdown) {
    assertThat(Html.of(markdown, EMOJI)).isEqualTo(Html.of(markdown, events -> events));
  }

  @Test
  void allowedHtmlHasEmojiInItsProseButNotInItsCode() {
    assertThat(Html.of("<div>:x: <code>:x:</code></div>", new AllowedHtmlFilter().andThen(EMOJI)))
        .isEqualTo("<div>❌ <code>:x:</code></div>");
  }

  @Test
  void aHeadingsIdHasTheNameInEitherOrder() {
    assertThat(Html.of("# :rocket: Go", EMOJI.andThen(new HeadingIdFilter())))
        .isEqualTo("<h1 id=\"rocket-go\"><span title=\":rocket:\">🚀</span> Go</h1>");
    assertThat(Html.of("# :rocket: Go", new HeadingIdFilter().andThen(EMOJI)))
        .isEqualTo("<h1 id=\"rocket-go\">🚀 Go</h1>");
  }

  @Test
  void contentsShowTheEmoji() {
    assertThat(Html.of("[TOC]\n# :rocket: Go", EMOJI.andThen(new TocFilter())))
        .contains("<a href=\"#rocket-go\">🚀 Go</a>");
  }

  @Test
  void anEmojiHasTheSpanOfItsName() {
    assertThat(Html.PARSER.parse("a :x: b").through(EMOJI).toList())
        .contains(new Event.Text("❌", new Span(2, 5)));
  }

  @Test
  void aUrlThatAnEarlierFilterHasCutIsStillOne() {
    EventFilter cut =
        Filters.rewriteText(text -> List.of(text.subText(0, 10), text.subText(10, text.length())));
    Events events = Parser.commonMark().parse("www.x.org/:id:/edit");

    assertThat(HtmlRenderer.standard().render(events.through(cut.andThen(new EmojiFilter()))))
        .isEqualTo("<p>www.x.org/:id:/edit</p>\n");
  }
}
