package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.html.HtmlRenderer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RubyFilterTest {
  private static final RubyFilter BARE = new RubyFilter().withBrackets("", "");

  private static String plain(String text) {
    return HtmlRenderer.standard().render(BARE.apply(text));
  }

  @Test
  void readingsPairWithCharactersAndHaveFallbackBrackets() {
    assertThat(Html.of("\\ruby{漢字}{かん|じ}", new RubyFilter()))
        .isEqualTo(
            "<p><ruby>漢<rp>（</rp><rt>かん</rt><rp>）</rp>字<rp>（</rp><rt>じ</rt><rp>）</rp></ruby></p>");
  }

  @Test
  void groupsPairWithGroupsAndOneReadingCoversAll() {
    assertThat(plain("\\ruby{武|家|諸法度}{ぶ|け|しょはっと}"))
        .isEqualTo("<ruby>武<rt>ぶ</rt>家<rt>け</rt>諸法度<rt>しょはっと</rt></ruby>");
    assertThat(plain("*<\\ruby{今日}{きょう}は")).isEqualTo("*&lt;<ruby>今日<rt>きょう</rt></ruby>は");
    assertThat(plain("\\ruby{食べ}{た|}")).isEqualTo("<ruby>食<rt>た</rt>べ<rt></rt></ruby>");
  }

  @Test
  void aCharacterIsACodePointWithItsVariationSelector() {
    assertThat(plain("\\ruby{𠮷葛\uDB40\uDD00神\uFE00}{a|b|c}"))
        .isEqualTo("<ruby>𠮷<rt>a</rt>葛\uDB40\uDD00<rt>b</rt>神\uFE00<rt>c</rt></ruby>");
  }

  @Test
  void itWorksInHeadingsLinksAndCellsButNotInCode() {
    assertThat(
            Html.of(
                "# [\\ruby{a}{b}](u)\n|\\ruby{c\\|d}{e\\|f}\n|-\n\n`\\ruby{g}{h}`\n\n    \\ruby{i}{j}",
                BARE))
        .contains(
            "<h1><a href=\"u\"><ruby>a<rt>b</rt></ruby></a></h1>",
            "<th><ruby>c<rt>e</rt>d<rt>f</rt></ruby></th>")
        .contains("<code>\\ruby{g}{h}</code>", "<code>\\ruby{i}{j}\n</code>");
  }

  @Test
  void markupThatAnotherFilterSplitIsFound() {
    Events split = Events.of(new Event.Text("\\ru"), new Event.Text("by{a}{b}"));

    assertThat(HtmlRenderer.standard().render(split.through(BARE)))
        .isEqualTo("<ruby>a<rt>b</rt></ruby>");
  }

  @ParameterizedTest
  @CsvSource({
    "\\ruby{a, the base is not closed",
    "\\ruby{a}, not followed by {reading}",
    "\\ruby{a}{b, the reading is not closed",
    "\\ruby{a|}{b|c}, empty group",
    "\\ruby{a}{}, the reading is empty",
    "\\ruby{a|b}{c}, groups (2) and the readings (1)",
    "\\ruby{abc}{d|e}, characters (3) and the readings (2)"
  })
  void malformedMarkupStaysTextAndIsReported(String markup, String reason) {
    List<RubyFilter.Malformed> reports = new ArrayList<>();

    assertThat(Html.of("&amp;" + markup, BARE.withListener(reports::add)))
        .isEqualTo("<p>&amp;" + markup + "</p>");
    assertThat(reports).hasSize(1);
    assertThat(reports.get(0).reason()).contains(reason);
    assertThat(reports.get(0).span()).isEqualTo(new Span(5, 5 + markup.length()));
  }

  @Test
  void goodMarkupAfterUnclosedMarkupStillCounts() {
    assertThat(plain("\\ruby{a \\ruby{b}{c}")).isEqualTo("\\ruby{a <ruby>b<rt>c</rt></ruby>");
  }
}
