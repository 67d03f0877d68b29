package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.testkit.Documents;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Leaves that take the shortcut give the HTML that their events would. */
class ShortcutProperties {
  private static final Arbitrary<Parser> PARSERS =
      Documents.parsers().map(parser -> parser.toBuilder().sourceSpans(false).build());

  @Provide
  Arbitrary<String> documents() {
    return Documents.any();
  }

  @Provide
  Arbitrary<Parser> parsers() {
    return PARSERS;
  }

  @Provide
  Arbitrary<HtmlConfig> configs() {
    return Arbitraries.of(
        HtmlConfig.standard(),
        HtmlConfig.safe(),
        HtmlConfig.builder().compact(true).attribute("code", "class", "c").build(),
        HtmlConfig.builder().softBreaksAsHard(true).build(),
        HtmlConfig.builder().rawHtml(RawHtml.FILTER).lineNumbers(true).build());
  }

  @Property(seed = "1", tries = 3_000)
  void afterAnyNumberOfEventsWerePulled(
      @ForAll("parsers") Parser parser,
      @ForAll("configs") HtmlConfig config,
      @ForAll("documents") String markdown,
      @ForAll @IntRange(max = 3) int pulled) {
    List<Event> all = parser.parse(markdown).toList();
    Events events = parser.parse(markdown);
    int skipped = Math.min(pulled, all.size());
    for (int i = 0; i < skipped; i++) {
      events.next();
    }

    HtmlRenderer renderer = HtmlRenderer.of(config);
    assertThat(renderer.render(events)).isEqualTo(renderer.render(all.listIterator(skipped)));
    assertThat(events.hasNext()).isFalse();
  }

  @Example
  void textLongerThanAnyBufferArrivesWhole() {
    String plain = "a😀\n".repeat(200_000);
    String code = "<😀".repeat(200_000);
    StringBuilder html = new StringBuilder();

    HtmlRenderer.standard()
        .render(Parser.commonMark().parse(plain + "`" + code + "`\n\n<div>\n" + plain), html);

    assertThat(html.toString())
        .isEqualTo(
            "<p>" + plain + "<code>" + code.replace("<", "&lt;") + "</code></p>\n<div>\n" + plain);
  }
}
