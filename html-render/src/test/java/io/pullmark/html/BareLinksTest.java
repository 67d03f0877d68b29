package io.pullmark.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a bare link starts and ends. In the examples, « and » stand round each link. */
class BareLinksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "«http://localhost:3000»",
        "\"«https://example.org/__init__.py»\"",
        "Issue:«https://example.org»",
        "链接：«https://example.org»",
        "链接«https://example.org»",
        "url=«https://example.org»",
        "a<br>«https://example.org»",
        "«https://user@example.org/repo.git»",
        "«https://first_last@example.org/repo.git»",
        "«https://example.org/a»; then",
        "«https://example.org/a»;;",
        "«www.example» and «mailto:a@b.cd» or «xmpp:a@b.cd/home».",
        "[see «https://a.b/c[1]»] and [https://a.b]",
        "xhttps://a.b \"www.a.b\" WWW.A.B http://a_b http://-a ssh://git@a.bc/d",
        "<a href=\"/\">https://a.b c@d.ef</a> <a name=\"n\">«https://a.b»"
      })
  void linksAreFoundAsOnGitHub(String example) {
    assertThat(marked(Parser.gfm(), example.replaceAll("[«»]", ""))).isEqualTo(example);
  }

  @Test
  void aUrlThatMarkupCutsShortIsNoLink() {
    assertThat(marked(Parser.gfm(), "[see https://a.b/_c_/d]")).doesNotContain("«");
  }

  @Test
  void withCjkEmphasisAUrlEndsAtFullWidthPunctuation() {
    Parser cjk = Parser.gfm().toBuilder().enable(Extension.CJK_EMPHASIS).build();

    assertThat(HtmlRenderer.standard().render(cjk.parse("**https://example.org/a**。好")))
        .isEqualTo(
            "<p><strong><a href=\"https://example.org/a\">https://example.org/a</a></strong>。好</p>\n");
    assertThat(marked(cjk, "（https://a.b/c）“https://a.b”，**https://a.b**好"))
        .isEqualTo("（«https://a.b/c»）“«https://a.b»”，«https://a.b»好");
    assertThat(marked(cjk, "https://a.b/ダ・ヴィンチ、次")).isEqualTo("«https://a.b/ダ・ヴィンチ»、次");
    assertThat(marked(Parser.gfm(), "https://a.b/c。好")).isEqualTo("«https://a.b/c。好»");
  }

  private static String marked(Parser parser, String markdown) {
    StringBuilder marked = new StringBuilder();
    for (Event event : parser.parse(markdown)) {
      if (event instanceof Event.Text text) {
        marked.append(text.text());
      } else if (event instanceof Event.InlineHtml html) {
        marked.append(html.html());
      } else if (event instanceof Event.Start start && start.tag() instanceof Tag.Link) {
        marked.append('«');
      } else if (event instanceof Event.End end && end.tag() instanceof Tag.Link) {
        marked.append('»');
      }
    }
    return marked.toString();
  }
}
