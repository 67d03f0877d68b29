package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.LiveHtml;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Filters that keep count through a document, on a page that is still arriving. */
class LiveFiltersTest {
  private static final HtmlRenderer SAFE = HtmlRenderer.of(HtmlConfig.safe());
  private static final String FILLER =
      "A paragraph that pushes the text before it out of the preview.\n\n".repeat(20);

  /** The page must be right before {@code finish} renders the whole text. */
  private static void isRightAsAPreview(String markdown, EventFilter filter) {
    LiveHtml live = LiveHtml.of(Parser.chat(), SAFE, filter);
    for (int at = 0; at < markdown.length(); at += 4) {
      live.append(markdown.substring(at, Math.min(at + 4, markdown.length())));
    }

    assertThat(live.html()).isEqualTo(SAFE.render(Parser.chat().parse(markdown).through(filter)));
    assertThat(live.finish()).isEmpty();
  }

  @Test
  void headingIdsAreCountedThroughTheReply() {
    isRightAsAPreview(("## Step\n\n" + FILLER).repeat(3), new HeadingIdFilter());
  }

  @Test
  void footnotesAreGatheredAtTheEndOfTheReplySoFar() {
    isRightAsAPreview(
        "[^a]: A\n\n[^b]: B\n\nb[^b]\n\n" + FILLER + "a[^a]\n\n" + FILLER, new FootnoteFilter());
  }

  @Test
  void allowedHtmlHoldsTheBlocksThatFollowIt() {
    String open = FILLER + "<details>\n<summary>More</summary>\n\n" + FILLER;

    isRightAsAPreview(open, new AllowedHtmlFilter());
    isRightAsAPreview(open + "</details>\n\n" + FILLER + "<kbd>a</kbd>\n", new AllowedHtmlFilter());
    isRightAsAPreview(open + "a </details> b\n\n" + FILLER, new AllowedHtmlFilter());
  }

  @Test
  void noHalfOfAllowedHtmlIsEverShownAsText() {
    String markdown =
        "<details open>\n<summary>More <b>of it</b></summary>\n\nPress <kbd>K</kbd>,<br>H<sub>2</sub>O"
            + " <!-- note --> <img src=\"a.png\" alt=\"a b c d\">.\n\n</details>\n\n<p align=\"center\">End</p>";
    LiveHtml live = LiveHtml.of(Parser.chat(), SAFE, new AllowedHtmlFilter());
    String shown = "";
    for (String piece : markdown.split("", -1)) {
      live.append(piece);
      String next = live.html().replaceAll("<[^>]*>|\\s", "");

      assertThat(next).startsWith(shown);
      shown = next;
    }

    assertThat(shown).isEqualTo("MoreofitPressK,H2O.End");
  }

  @Test
  void aFilterThatNeedsAWholeElementGetsIt() {
    EventFilter count =
        Filters.replaceElements(
            tag -> tag instanceof Tag.ListBlock,
            (start, content) ->
                Filters.wrap(
                    new Tag.Paragraph(),
                    start.span(),
                    List.of(new Event.Text("x".repeat(content.size())))));

    isRightAsAPreview(FILLER + "- An item of a list\n".repeat(300), count);
  }
}
