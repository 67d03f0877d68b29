package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import org.junit.jupiter.api.Test;

/** Admonitions, attribute lists and think blocks. */
class DocumentSyntaxTest {
  private static final Parser PARSER =
      Parser.chat().toBuilder().enable(Extension.ADMONITIONS, Extension.ATTRIBUTES).build();

  private static final String NOTE = "<blockquote class=\"callout callout-note\">";
  private static final String TITLE = "<p class=\"markdown-alert-title\">";
  private static final String THINKING = "<details class=\"thinking\"><summary>Thinking</summary>";

  private static String html(String markdown) {
    return HtmlRenderer.standard().render(PARSER.parse(markdown)).replace(">\n", ">");
  }

  @Test
  void anAdmonitionLooksLikeACalloutAndItsTitleHasMarkup() {
    assertThat(html("!!! note \"A *b*\"\n\n    c\n\n    - d\n\ne"))
        .isEqualTo(
            NOTE + TITLE + "A <em>b</em></p><p>c</p><ul><li>d</li></ul></blockquote><p>e</p>");
  }

  @Test
  void theTitleIsTheTypeUnlessThereIsAnother() {
    assertThat(html("!!! NOTE\n\ta")).isEqualTo(NOTE + TITLE + "Note</p><p>a</p></blockquote>");
    assertThat(html("!!! note \"\"\n    a")).isEqualTo(NOTE + "<p>a</p></blockquote>");
    assertThat(html("!!! note Read this!")).isEqualTo(NOTE + TITLE + "Read this!</p></blockquote>");
    assertThat(html("!!! tip inline end"))
        .startsWith("<blockquote class=\"callout callout-tip inline end\">");
  }

  @Test
  void questionMarksFold() {
    assertThat(html("??? faq \"Q\"\n    A"))
        .isEqualTo(
            "<details class=\"callout callout-faq\"><summary class=\"markdown-alert-title\">Q</summary>"
                + "<p>A</p></details>");
    assertThat(html("???+ \"Q\"")).startsWith("<details class=\"callout callout-note\" open=\"\">");
  }

  @Test
  void anAdmonitionWorksInAnItemThatIsIndentedByFour() {
    assertThat(html("1. a\n\n    !!! note\n        b\n\n            code"))
        .contains("<p>b</p><pre><code>code\n</code></pre></blockquote></li>");
  }

  @Test
  void marksWithoutATypeAreText() {
    assertThat(html("!!!\n???\n!!!! a\n!!! a()")).isEqualTo("<p>!!!\n???\n!!!! a\n!!! a()</p>");
  }

  @Test
  void attributesGoOnTheTagOfTheirLinkOrImage() {
    assertThat(html("[![a](b.png){width=200}](u){: #i .c .d title=\"x & y\" }"))
        .isEqualTo(
            "<p><a href=\"u\" id=\"i\" class=\"c d\" title=\"x &amp; y\">"
                + "<img src=\"b.png\" alt=\"a\" width=\"200\" /></a></p>");
  }

  @Test
  void bracesThatHoldNoAttributesAreText() {
    assertThat(html("[a](u){b} [a](u){{ c }} [a](u) {.d} [a]{.d}"))
        .contains("{b}", "{{ c }}", "</a> {.d} [a]{.d}");
    assertThat(html("# GET /users/{id}\n# Sets {a, b}")).contains("/{id}</h1>", "{a, b}</h1>");
  }

  @Test
  void safeModeKeepsOnlyHarmlessAttributes() {
    String markdown = "![a](b){#i width=1 onerror=x style=y src=z srcset=w}";

    assertThat(HtmlRenderer.of(HtmlConfig.safe()).render(PARSER.parse(markdown)))
        .isEqualTo("<p><img src=\"b\" alt=\"a\" id=\"user-content-i\" width=\"1\" /></p>\n");
  }

  @Test
  void headingsTakeTheFormsOfMkDocs() {
    String markdown = "# A { #a }\n# B {: #b .c }";
    String expected = "<h1 id=\"a\">A</h1>\n<h1 id=\"b\" class=\"c\">B</h1>\n";
    Parser headings = Parser.builder().enable(Extension.HEADING_ATTRIBUTES).build();

    assertThat(HtmlRenderer.standard().render(PARSER.parse(markdown))).isEqualTo(expected);
    assertThat(HtmlRenderer.standard().render(headings.parse(markdown))).isEqualTo(expected);
  }

  @Test
  void aHeadingStraightAfterThinkingIsAHeading() {
    String expected = THINKING + "<p>a <em>b</em></p></details><h1>H</h1>";

    assertThat(html("<think>\na *b*\n</think>\n# H")).isEqualTo(expected);
    assertThat(html("<think>a *b*</think># H")).isEqualTo(expected);
    assertThat(html("<think>\n\n</think>\n\nc")).isEqualTo(THINKING + "</details><p>c</p>");
  }

  @Test
  void theCloserEndsWhateverTheThinkingLeftOpen() {
    assertThat(html("<think>\n- a\n  > b</think>c")).endsWith("</ul></details><p>c</p>");
    assertThat(html("<think>\n```\na\n</think>\nc")).endsWith("</pre></details><p>c</p>");
    assertThat(html("<think>\n$$\na\n</think>\nc")).endsWith("<p>$$\na</p></details><p>c</p>");
    assertThat(html("<think>a ` b</think>c")).endsWith("</details><p>c</p>");
  }

  @Test
  void theTagsAreTextInCode() {
    assertThat(html("<think>`</think>` a"))
        .isEqualTo(THINKING + "<p><code>&lt;/think&gt;</code> a</p></details>");
    assertThat(html("```\n<think>\n```")).doesNotContain("details");
  }
}
