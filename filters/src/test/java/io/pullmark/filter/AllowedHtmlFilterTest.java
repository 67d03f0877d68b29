package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.pullmark.Parser;
import io.pullmark.checks.SafeHtml;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.PlainTextRenderer;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.Invariants;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllowedHtmlFilterTest {
  private static final AllowedHtmlFilter GITHUB = new AllowedHtmlFilter();

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '~',
      textBlock =
          """
          inline elements | <KBD>a</kbd><br>b</br> | <p><kbd>a</kbd><br />b<br /></p>
          Markdown between blocks | <details open>⏎<summary>a</summary>⏎⏎*b*⏎⏎</details> | <details open=""><summary>a</summary><p><em>b</em></p></details>
          an end tag in a paragraph | <div align=center>⏎⏎a</div>⏎⏎b | <div align="center"><p>a</p></div><p>b</p>
          an image in a p | <p align=center>⏎  <img src=a width=9>⏎</p> | <p align="center"><img src="a" width="9" /></p>
          a paragraph ends a p | <p align=center>⏎⏎a⏎⏎</p> | <p align="center"></p><p>a</p>
          Markdown in a cell | <table><td>⏎⏎# a⏎⏎<td>b</table> | <table><tbody><tr><td><h1>a</h1></td><td>b</td></tr></tbody></table>
          text in a table gets a cell | <table>a | <table><tbody><tr><td>a</td></tr></tbody></table>
          an item gets a list | <li>a<li>b | <ul><li>a</li><li>b</li></ul>
          a cell needs a table | <td>a | <p>&lt;td&gt;a</p>
          a start tag in emphasis | *a <b>b* c</b> | <p><em>a <b>b</b></em> c</p>
          an end tag in emphasis | <b>a *b</b> c* d | <p><b>a <em>b c</em></b> d</p>
          a block parts a paragraph | a<hr>b | <p>a</p><hr /><p>b</p>
          links don't nest | [<a href=b>c</a>](d) | <p><a href="d">&lt;a href=b&gt;c</a></p>
          stray end tags go | </div></table>⏎⏎a</p>b | <p>ab</p>
          an element ends with its container | > <div>a⏎⏎b | <blockquote><div>a</div></blockquote><p>b</p>
          comments go | <!-- a⏎⏎b -->⏎c<!-- <b> -->d | <p>cd</p>
          emphasis of a comment goes | a *<!-- b -->* | <p>a </p>
          an unfinished comment stays | <!-- a | <p>&lt;!-- a</p>
          an unfinished tag stays | <div>a <img src="b | <div>a &lt;img src=&quot;b</div>
          scripts are text | <script>"<b>"</script> | <p>&lt;script&gt;&quot;&lt;b&gt;&quot;&lt;/script&gt;</p>
          references are decoded | <p title="&copy;&#34;">&lt;&copy;&no; | <p title="©&quot;">&lt;©&amp;no;</p>
          other attributes go | <b onclick=a style=b class=c title=d title=e>f | <p><b title="d">f</b></p>
          ids and names get the prefix | <a name=a id=b href=#a>c | <p><a name="user-content-a" id="user-content-b" href="#user-content-a">c</a></p>
          schemes are judged | <a href="java&#115;cript:a">b | <p><a>b</a></p>
          each source is judged | <picture><source srcset="a,b 1x,data:c 2x, d"></picture> | <p><picture><source srcset="a,b 1x, d" /></picture></p>
          pre keeps its spaces | <pre>⏎ a  <b>b</b> </pre> | <pre> a  <b>b</b> </pre>
          """)
  void rendersAndRoundTrips(String name, String source, String expected) {
    String markdown = source.replace('⏎', '\n');
    String written = MarkdownRenderer.standard().render(filtered(markdown, GITHUB));

    assertThat(safe(markdown, GITHUB).replace("\n", "")).isEqualTo(expected);
    assertThat(safe(written, GITHUB)).isEqualTo(safe(markdown, GITHUB));
  }

  @Test
  void plainTextHasTheLinesOfBreaksAndBlocks() {
    assertThat(PlainTextRenderer.standard().render(filtered("a<br>b<div>c", GITHUB)))
        .isEqualTo("a\nb\n\nc\n");
  }

  @Test
  void theListCanBeChanged() {
    EventFilter changed =
        GITHUB.allow("u").allow("*", "class").withoutElement("img").withoutAttribute("id");

    assertThat(safe("<u class=a id=b>c<img>", changed))
        .isEqualTo("<p><u class=\"a\">c&lt;img&gt;</u></p>\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "STYLE", "iframe", "svg", "base", "form", "a b", ""})
  void harmfulElementsAreRefused(String element) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GITHUB.allow(element))
        .withMessageContaining('"' + element + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"onclick", "OnError", "style", "srcdoc", "ping", "name", "xlink:href"})
  void harmfulAttributesAreRefused(String attribute) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GITHUB.allow("*", attribute))
        .withMessageContaining(attribute);
  }

  @Test
  void linksFollowTheSettingsForLinks() {
    HtmlRenderer renderer = HtmlRenderer.of(HtmlConfig.builder().nofollow(true).build());

    assertThat(renderer.render(filtered("<a href=//a.bc>d</a>", GITHUB)))
        .isEqualTo("<p><a href=\"//a.bc\" rel=\"nofollow\">d</a></p>\n");
  }

  @Test
  void linksAndImagesCanBeRewritten() {
    EventFilter filters =
        GITHUB
            .andThen(Filters.rewriteLinks(url -> "l" + url))
            .andThen(Filters.rewriteImages(url -> "i" + url));

    assertThat(safe("<a href=/a><img src=/b></a>", filters))
        .isEqualTo("<p><a href=\"l/a\"><img src=\"i/b\" /></a></p>\n");
  }

  @Test
  void tagsPastTheDepthLimitAreText() {
    assertThat(safe("<b>".repeat(101), GITHUB))
        .isEqualTo("<p>" + "<b>".repeat(100) + "&lt;b&gt;" + "</b>".repeat(100) + "</p>\n");
  }

  @Test
  void anOpenElementHoldsNothingBack() {
    List<Event> pulled = new ArrayList<>();
    Parser.gfm()
        .parse("<div>\n\n" + "a\n\n".repeat(1_000))
        .filter(pulled::add)
        .through(GITHUB)
        .next();

    assertThat(pulled).hasSize(3);
  }

  @Test
  void everyPrefixOfADocumentIsBalancedAndHarmless() {
    String markdown =
        "<details>\n<summary><img src='a' alt=\"b\"></summary>\n\n<!-- c -->\n- <kbd>d</kbd>\n\n</details>";
    for (int end = 0; end <= markdown.length(); end++) {
      Invariants.assertBalanced(filtered(markdown.substring(0, end), GITHUB).toList());
      SafeHtml.assertHarmless(safe(markdown.substring(0, end), GITHUB), true);
    }
  }

  private static Events filtered(String markdown, EventFilter filter) {
    return Html.PARSER.parse(markdown).through(filter);
  }

  private static String safe(String markdown, EventFilter filter) {
    return HtmlRenderer.of(HtmlConfig.safe()).render(filtered(markdown, filter));
  }
}
