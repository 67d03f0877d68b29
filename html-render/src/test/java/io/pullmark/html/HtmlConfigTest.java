package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.html.Highlighter.Token;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.options.Extension;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlConfigTest {
  private static final Parser PARSER =
      Parser.gfm().toBuilder().enable(Extension.HEADING_ATTRIBUTES).sourceSpans(true).build();

  private static HtmlConfig.Builder compact() {
    return HtmlConfig.builder().compact(true);
  }

  private static HtmlConfig.Builder safe() {
    return HtmlConfig.safe().toBuilder().compact(true);
  }

  private static String html(String markdown, HtmlConfig.Builder config) {
    return HtmlRenderer.of(config.build()).render(PARSER.parse(markdown));
  }

  @Test
  void rawHtmlIsEscapedDroppedOrFiltered() {
    String markdown = "<div><XMP></xmp>\n\na<i><title/><titles>";

    assertThat(html(markdown, compact().rawHtml(RawHtml.ESCAPE)))
        .isEqualTo(
            "<p>&lt;div&gt;&lt;XMP&gt;&lt;/xmp&gt;</p><p>a&lt;i&gt;&lt;title/&gt;&lt;titles&gt;</p>");
    assertThat(html(markdown, compact().rawHtml(RawHtml.DROP))).isEqualTo("<p>a</p>");
    assertThat(html(markdown, compact().rawHtml(RawHtml.FILTER)))
        .isEqualTo("<div>&lt;XMP>&lt;/xmp>\n<p>a<i>&lt;title/><titles></p>");
  }

  @Test
  void compactOutputKeepsTheLineBreaksThatAreText() {
    assertThat(html("> a\n> b\n\n    c", compact()))
        .isEqualTo("<blockquote><p>a\nb</p></blockquote><pre><code>c\n</code></pre>");
  }

  @Test
  void softBreaksCanBeHardAndVoidTagsPlain() {
    assertThat(html("a\nb\n***", HtmlConfig.builder().softBreaksAsHard(true).xhtml(false)))
        .isEqualTo("<p>a<br>\nb</p>\n<hr>\n");
  }

  @Test
  void theIdPrefixGoesOnIdsAndOnLinksToThem() {
    assertThat(
            html(
                "## [a](#b)[^c] {#b .d}\n[^c]: e", compact().idPrefix("p-").headingClass(2, "sub")))
        .startsWith("<h2 id=\"p-b\" class=\"sub d\"><a href=\"#p-b\">a</a>")
        .contains("href=\"#p-c\"", "id=\"p-c\"");
  }

  @Test
  void onlyLinksToOtherSitesAreExternal() {
    HtmlConfig.Builder config = compact().nofollow(true).newTab(true).internalHosts("Own.example");

    for (String url :
        List.of("HTTP://a.example", "//a.example", "https://own.example@a.example/")) {
      assertThat(html("[a](" + url + ")", config))
          .contains(" rel=\"nofollow noopener noreferrer\" target=\"_blank\"");
    }
    assertThat(html("[a](/b) [c](https://own.example:8/) <d@e.f>", config))
        .doesNotContain("rel", "target");
  }

  @Test
  void codeCanHaveADefaultLanguageLineNumbersAndColours() {
    Highlighter highlighter = (language, code) -> List.of(new Token(1, 5, language + "\""));

    assertThat(
            html(
                "    a<\n\n    bc",
                compact().defaultLanguage("x").lineNumbers(true).highlighter(highlighter)))
        .isEqualTo(
            """
            <pre class="line-numbers"><code class="language-x">\
            <span class="line" data-line="1">a<span class="x&quot;">&lt;</span></span>
            <span class="line" data-line="2"></span>
            <span class="line" data-line="3"><span class="x&quot;">b</span>c</span>
            </code></pre>\
            """);
  }

  @Test
  void aHighlighterThatLeavesTheCodeIsRefused() {
    assertThatThrownBy(
            () ->
                html(
                    "```x\na",
                    compact().highlighter((language, code) -> List.of(new Token(0, 3, "c")))))
        .hasMessageContaining("not within 0..2");
  }

  @Test
  void elementsGetExtraAttributesAndCellsAnAlignment() {
    assertThat(
            html(
                "|a\n|-:",
                compact()
                    .attribute("TABLE", "class", "<t>")
                    .tableAlignment(HtmlConfig.TableAlignment.ATTRIBUTE)))
        .startsWith("<table class=\"&lt;t&gt;\"><thead><tr><th align=\"right\">");
  }

  @Test
  void theFirstTagOfEachElementGetsItsPosition() {
    assertThat(html("\n```\na\n```", compact().sourceSpans(true)))
        .isEqualTo("<pre data-source-start=\"1\" data-source-end=\"10\"><code>a\n</code></pre>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:a",
        "JaVaScRiPt:a",
        "java&#115;cript&colon;a",
        "<java\tscript:a>",
        "< javascript:a>",
        "&#1;javascript:a",
        "data:text/html,a",
        "file:///a"
      })
  void safeModeWritesNoUrlWithAnotherScheme(String url) {
    assertThat(html("[a](" + url + ")![b](" + url + ")", safe()))
        .isEqualTo("<p><a>a</a><img alt=\"b\" /></p>");
  }

  @Test
  void safeModeKeepsRelativeUrlsAndAllowedSchemes() {
    assertThat(html("[a](b/c:d) <HTTPS://e> <irc:f>", safe()))
        .contains("href=\"b/c:d\"", "href=\"HTTPS://e\"", "<a>irc:f");
    assertThat(html("<irc:f> <https://e>", safe().allowedSchemes("IRC")))
        .contains("href=\"irc:f\"", "<a>https://e");
  }

  @Test
  void safeModeKeepsHandlersStylesAndBareIdsOffHeadings() {
    assertThat(html("# a {ID=b onclick=c style=d name=e lang=f}", safe()))
        .isEqualTo("<h1 id=\"user-content-b\" lang=\"f\">a</h1>");
  }

  @Test
  void safeModeChecksCustomTagsToo() {
    record Own(String element, Map<String, String> attributes) implements Tag.Custom {}
    Tag tag = new Own("a", Map.of("HREF", "javascript:a", "onClick", "b", "style", "c", "id", "d"));

    assertThat(HtmlRenderer.of(HtmlConfig.safe()).render(Events.of(new Event.Start(tag))))
        .isEqualTo("<a id=\"user-content-d\">");
  }

  @Test
  void invalidSettingsFailWhenBuilt() {
    assertThat(
            List.of(
                compact().idPrefix("a b"),
                compact().headingClass(7, "a"),
                compact().defaultLanguage("a b"),
                compact().attribute("a b", "c", ""),
                compact().attribute("a", "b=", ""),
                compact().allowedSchemes("http:"),
                compact().internalHosts("https://a"),
                safe().rawHtml(RawHtml.FILTER),
                safe().idPrefix(""),
                safe().allowedSchemes("JavaScript")))
        .allSatisfy(
            builder ->
                assertThatThrownBy(builder::build).isInstanceOf(IllegalArgumentException.class));
  }

  @Test
  void aBuilderDoesNotChangeWhatItBuilt() {
    HtmlConfig.Builder builder = compact().attribute("p", "class", "a");
    HtmlConfig config = builder.build();
    builder.attribute("p", "class", "b").compact(false);

    assertThat(HtmlRenderer.of(config).render(PARSER.parse("c"))).isEqualTo("<p class=\"a\">c</p>");
  }

  @Test
  void anImagesDescriptionKeepsWhatLooksLikeATag() {
    assertThat(HtmlRenderer.standard().render(Parser.commonMark().parse("![Vec<T> layout](a.png)")))
        .isEqualTo("<p><img src=\"a.png\" alt=\"Vec&lt;T&gt; layout\" /></p>\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://[::1]:8000/",
        "//u@[2001:db8::1]",
        "2024-01-01T10:00.md",
        "my_notes:1.md",
        "#top",
        "#TOP",
        "#:~:text=x"
      })
  void safeModeKeepsUrlsThatNeedNoChange(String url) {
    assertThat(safeHtml("[a](" + url + ")")).isEqualTo("<p><a href=\"" + url + "\">a</a></p>\n");
  }

  @Test
  void bracketsAreEncodedOutsideAHost() {
    assertThat(safeHtml("[a](http://[::1]/[x]) [b](http://a/[::1])"))
        .contains("\"http://[::1]/%5Bx%5D\"", "\"http://a/%5B::1%5D\"");
  }

  @Test
  void topGetsThePrefixIfSomethingHasThatId() {
    assertThat(safeHtml("a[^top]\n\n[^top]: b"))
        .contains("href=\"#user-content-top\"", "id=\"user-content-top\"");
  }

  private static String safeHtml(String markdown) {
    return HtmlRenderer.of(HtmlConfig.safe()).render(Parser.gfm().parse(markdown));
  }
}
