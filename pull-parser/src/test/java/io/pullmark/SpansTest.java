package io.pullmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.event.Event;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpansTest {
  private static final Parser PARSER = Parser.builder().sourceSpans(true).build();

  /** Returns the source of each start and leaf. */
  static List<String> sources(Parser parser, String markdown) {
    return parser.parse(markdown).stream()
        .filter(event -> !(event instanceof Event.End))
        .map(event -> cut(markdown, event.span()))
        .toList();
  }

  private static List<String> sources(String markdown) {
    return sources(PARSER, markdown);
  }

  private static String cut(String markdown, Span span) {
    return markdown.substring((int) span.start(), (int) span.end());
  }

  private static Tag.Link firstLink(String markdown) {
    return (Tag.Link) ((Event.Start) PARSER.parse(markdown).toList().get(1)).tag();
  }

  @Test
  void blocksRunFromTheirMarkerToTheirLastChar() {
    assertThat(sources("  # a #  \n\n * * * \nb\n== \n"))
        .containsExactly("# a #", "a", "* * *", "b\n==", "b");
    assertThat(sources("```x\na\n```\n\n    b\n\n"))
        .containsExactly("```x\na\n```", "a\n", "b", "b");
  }

  @Test
  void listsEndWithTheirLastContent() {
    assertThat(sources("- a\n\n-\n\n")).containsExactly("- a\n\n-", "- a", "a", "a", "-");
  }

  @Test
  void inlinesCoverTheirMarkup() {
    assertThat(sources("***a*** `b` &amp;\\* <c>"))
        .containsExactly(
            "***a*** `b` &amp;\\* <c>", "***a***", "**a**", "a", " ", "`b`", " &amp;\\* ", "<c>");
  }

  @Test
  void nestedAndLazyLinesKeepTheirPlaces() {
    assertThat(sources("> - *a\r\n>   b  \r\nc*\r\n"))
        .containsExactly(
            "> - *a\r\n>   b  \r\nc*",
            "- *a\r\n>   b  \r\nc*",
            "- *a\r\n>   b  \r\nc*",
            "*a\r\n>   b  \r\nc*",
            "a",
            "\r\n",
            "b",
            "  \r\n",
            "c");
  }

  @Test
  void aSplitTabBelongsToTheCodeThatGetsPartOfIt() {
    assertThat(sources(">\t\ta")).containsExactly(">\t\ta", "\ta", "\ta");
  }

  @Test
  void aPartOfATextKnowsItsPlaceAfterEscapesAndEntities() {
    String markdown = "> a&amp;b \\* cd";
    Event.Text text = (Event.Text) PARSER.parse(markdown).toList().get(2);

    assertThat(cut(markdown, text.subText(0, 3).span())).isEqualTo("a&amp;b");
    assertThat(text.subText(4, 8).subText(2, 4)).isEqualTo(new Event.Text("cd", new Span(13, 15)));
  }

  @Test
  void offsetsCountAByteOrderMark() {
    assertThat(PARSER.parse("\uFEFFa").next().span()).isEqualTo(new Span(1, 2));
  }

  @Test
  void aLinkKnowsWhereItsDestinationAndTitleAre() {
    String markdown = "[a](\r\n  <b c> 'd')";
    Tag.Link link = firstLink(markdown);

    assertThat(cut(markdown, link.destinationSpan())).isEqualTo("b c");
    assertThat(cut(markdown, link.titleSpan())).isEqualTo("d");
  }

  @Test
  void aReferenceLinkPointsIntoItsDefinition() {
    assertThat(firstLink("[x][A]\n\n[a]: url"))
        .isEqualTo(
            new Tag.Link(Tag.LinkType.REFERENCE, "url", "", "A", new Span(13, 16), Span.NONE));
  }

  @Test
  void definitionsAreListedOnceEachInOrder() {
    assertThat(PARSER.definitions("> [B]: u\n> 't'\n\n[a]: v\n[b]: w"))
        .containsExactly(
            new LinkDefinition("B", "u", "t", new Span(2, 14), new Span(7, 8), new Span(12, 13)),
            new LinkDefinition("a", "v", "", new Span(16, 22), new Span(21, 22), Span.NONE));
  }
}
