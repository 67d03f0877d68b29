package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.event.Tag.LinkType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Events that no parser makes. */
class MarkdownOfFilteredEventsTest {
  private record Custom(String element, Map<String, String> attributes, boolean isBlock)
      implements Tag.Custom {}

  private static final Node BREAK = new Node.Leaf(new Event.HardBreak());

  @Test
  void readsAdjacentAndEmptyTextsAsOne() {
    assertThat(write(paragraph(text("1"), text(""), text(". &"), text("amp;"))))
        .isEqualTo("1\\. \\&amp;\n");
  }

  @Test
  void leavesOutEmptyElements() {
    assertThat(write(paragraph(emphasis(text(""))), paragraph(text("a"), emphasis())))
        .isEqualTo("a\n");
  }

  @Test
  void keepsWhitespaceAtTheEdgesOfEmphasis() {
    assertThat(write(paragraph(emphasis(text(" a ")), text("b"))))
        .isEqualTo("*&#32;a&#32;*&#98;\n");
  }

  @Test
  void changesMarkersThatWouldBeMisread() {
    assertThat(write(paragraph(text("a"), element(new Tag.Emphasis('_'), text("b")))))
        .isEqualTo("a*b*\n");
    assertThat(RoundTrip.html(Parser.commonMark(), write(paragraph(emphasis(emphasis(text("a")))))))
        .isEqualTo("<p><em><em>a</em></em></p>\n");
    assertThat(write(paragraph(emphasis(text("a")), emphasis(text("b"))))).isEqualTo("_a_*b*\n");
  }

  @Test
  void keepsNewlinesInTextWithinTheirBlock() {
    assertThat(write(element(new Tag.BlockQuote(), paragraph(text("a\n# b\n\nc\n")))))
        .isEqualTo("> a\n> \\# b\n> &#10;c&#10;\n");
  }

  @Test
  void writesHardBreaksAsHtmlWhereNoLineCanEnd() {
    assertThat(write(element(new Tag.Heading(3), text("a"), BREAK, text("b"))))
        .isEqualTo("### a<br />b\n");
    Node cell = element(new Tag.TableCell(true, Tag.Alignment.NONE), text("a"), BREAK, text("|"));
    Node head = element(new Tag.TableHead(), element(new Tag.TableRow(), cell));
    assertThat(write(element(new Tag.Table(List.of(Tag.Alignment.NONE)), head)))
        .isEqualTo("| a<br />\\| |\n| --- |\n");
  }

  @Test
  void writesAHeadingsIdAsTheReaderCanTakeIt() {
    Node heading = element(new Tag.Heading(1).withId("top"), text("A"));
    assertThat(write(heading)).isEqualTo("# A {#top}\n");
    assertThat(MarkdownRenderer.of(Set.of()).render(heading.events()))
        .isEqualTo("# A<a id=\"top\"></a>\n");
  }

  @Test
  void writesHtmlForAnElementWhoseExtensionIsOff() {
    Node struck = paragraph(element(new Tag.Strikethrough(), text("a")));
    assertThat(MarkdownRenderer.of(Set.of()).render(struck.events())).isEqualTo("<del>a</del>\n");
  }

  @Test
  void givesALabelToItsFirstTarget() {
    Node first = link(LinkType.SHORTCUT, "/1", "a", "a");
    Node second = link(LinkType.SHORTCUT, "/2", "A", "A");
    assertThat(write(paragraph(first, text(" "), second))).isEqualTo("[a] [A](/2)\n\n[a]: /1\n");
  }

  @Test
  void changesTheFormOfALinkThatNoLongerFitsIt() {
    assertThat(write(paragraph(link(LinkType.SHORTCUT, "/u", "a", "b"))))
        .isEqualTo("[b][a]\n\n[a]: /u\n");
    assertThat(write(paragraph(link(LinkType.AUTOLINK, "/new", "", "http://a.b"))))
        .isEqualTo("[http://a.b](/new)\n");
    assertThat(write(paragraph(link(LinkType.BARE_URL, "http://a.b", "", "http://a.b"), text("c"))))
        .isEqualTo("<http://a.b>c\n");
  }

  @Test
  void lengthensAFenceThatTheCodeWouldClose() {
    assertThat(write(element(new Tag.CodeBlock("```", ""), text("```"))))
        .isEqualTo("````\n```\n````\n");
  }

  @Test
  void writesCustomTagsAsEscapedHtml() {
    Tag inline = new Custom("abbr", Map.of("title", "\"<&\n"), false);
    assertThat(write(paragraph(element(inline, text("<b>")))))
        .isEqualTo("<abbr title=\"&quot;&lt;&amp;&#10;\">\\<b></abbr>\n");
    assertThat(write(element(new Custom("aside", Map.of(), true), paragraph(text("a")))))
        .isEqualTo("<aside>\n\na\n\n</aside>\n");
    assertThat(write(element(new Custom("pre", Map.of(), true), text("<b>"))))
        .isEqualTo("<pre>&lt;b&gt;</pre>\n");
  }

  @Test
  void rejectsInvalidNamesInCustomTags() {
    assertThatThrownBy(() -> write(element(new Custom("a b", Map.of(), false))))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> write(element(new Custom("a", Map.of("b>", ""), true))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void rejectsEventsThatDoNotBalance() {
    List<Event> events = List.of(new Event.Start(new Tag.Paragraph()));
    assertThatThrownBy(() -> MarkdownRenderer.standard().render(events.iterator()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void keepsTheTextOfMisplacedElements() {
    assertThat(write(text("a"), paragraph(text("b"), paragraph(text("c")))))
        .isEqualTo("a\n\nb\nc\n");
    Node inner = link(LinkType.INLINE, "/2", "", "b");
    assertThat(write(element(new Tag.Link("/1", ""), text("a"), inner))).isEqualTo("[ab](/1)\n");
  }

  private static String write(Node... nodes) {
    return MarkdownRenderer.standard().render(Node.events(List.of(nodes)));
  }

  private static Node link(LinkType type, String destination, String label, String text) {
    return element(new Tag.Link(type, destination, "", label, Span.NONE, Span.NONE), text(text));
  }

  private static Node paragraph(Node... children) {
    return element(new Tag.Paragraph(), children);
  }

  private static Node emphasis(Node... children) {
    return element(new Tag.Emphasis(), children);
  }

  private static Node element(Tag tag, Node... children) {
    return new Node.Element(tag, List.of(children), Span.NONE);
  }

  private static Node text(String text) {
    return new Node.Leaf(new Event.Text(text));
  }
}
