package io.pullmark.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HtmlAttributesTest {
  @Test
  void valuesAreFoundInAnyQuotesButNotInCommentsScriptsOrOtherValues() {
    String html =
        "<A ID=a><p hidden\nid = 'b&amp;' title=\"<i id=no>\"><!-- <p id=no> --><script><p id=no></SCRIPT>"
            + " id=no < p id=no> <x-y data-id=no id=\"c\"/><p id=\"no><";

    assertThat(HtmlAttributes.in(html, "id"))
        .extracting(found -> found.element() + " " + found.value())
        .containsExactly("a a", "p b&", "x-y c");
  }
}
