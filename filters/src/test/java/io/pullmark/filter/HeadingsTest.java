package io.pullmark.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadingsTest {
  private static List<String> ids(Iterator<Event> events) {
    return TableOfContents.of(events).entries().stream().map(TableOfContents.Entry::id).toList();
  }

  private static List<String> ids(String markdown) {
    return ids(Html.PARSER.parse(markdown));
  }

  @Test
  void idsAreThoseOfGitHub() throws IOException {
    List<Event> headings = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(Shared.path("conformance/heading_ids.json").toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.VALUE_STRING && json.currentName().equals("id")) {
          expected.add(json.getText());
        } else if (json.currentToken() == JsonToken.VALUE_STRING) {
          headings.addAll(
              Filters.wrap(new Tag.Heading(1), Span.NONE, List.of(new Event.Text(json.getText()))));
        }
      }
    }

    assertThat(ids(headings.iterator())).isNotEmpty().isEqualTo(expected);
  }

  @Test
  void anIdIsTheHeadingsWordsInLowerCase() {
    assertThat(ids("# The `Box<T>` *Type*, ![x](u)¿É_語?")).containsExactly("the-boxt-type-é_語");
  }

  @Test
  void repeatsAreNumberedAroundIdsThatAreTaken() {
    assertThat(ids("# a\n# b {#a-1}\n# a\n# a-2\n# c {id=d}\n# d"))
        .containsExactly("a", "a-1", "a-2", "a-2-1", "d", "d-1");
  }

  @Test
  void readingsAndFootnoteNumbersAreNoPartOfAnId() {
    assertThat(
            ids(
                Html.PARSER
                    .parse("# \\ruby{字}{じ}[^a]\n[^a]: b")
                    .through(new RubyFilter().andThen(new FootnoteFilter()))))
        .containsExactly("字");
  }

  @Test
  void theTableTakesThePlaceOfTheFirstMarkerAndNestsByRank() {
    assertThat(Html.of("## a\n\n[TOC]\n\n#### *b*\n### c\n# d\n\n[TOC]", new TocFilter()))
        .isEqualTo(
            """
            <h2 id="a">a</h2><nav class="toc"><ul>\
            <li><a href="#a">a</a><ul><li><a href="#b">b</a></li><li><a href="#c">c</a></li></ul></li>\
            <li><a href="#d">d</a></li></ul></nav>\
            <h4 id="b"><em>b</em></h4><h3 id="c">c</h3><h1 id="d">d</h1><p>[TOC]</p>\
            """);
  }

  @Test
  void onlyAParagraphThatIsJustTheMarkerCounts() {
    assertThat(Html.of("[TOC] a\n\n`[TOC]`\n\n*[TOC]*", new TocFilter()))
        .doesNotContain("nav")
        .contains("[TOC] a", "<em>[TOC]");
    assertThat(Html.of("[TOC]\n# a", new TocFilter().withLevels(2, 3)))
        .isEqualTo("<h1 id=\"a\">a</h1>");
  }

  @Test
  void levelsInTheWrongOrderAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new TocFilter().withLevels(3, 2))
        .withMessageContaining("not from 3 to 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TableOfContents.of(Parser.gfm().parse("## a")).withLevels(3, 2))
        .withMessageContaining("not from 3 to 2");
  }

  @Test
  void idsKeepJoinersAsOnGitHub() {
    assertThat(HeadingIdFilter.idOf("👨\u200D💻 Author")).isEqualTo("\u200D-author");
    assertThat(HeadingIdFilter.idOf("می\u200Cشود\u200B")).isEqualTo("می\u200Cشود");
  }

  @Test
  void aFootnoteGivesWayToAHeadingThatCameOrIsInTheContents() {
    HtmlRenderer renderer = HtmlRenderer.standard();
    Events after = Parser.gfm().parse("# Note\n\nx[^note]\n\n[^note]: A");
    Events before = Parser.gfm().parse("[TOC]\n\nx[^note]\n\n# Note\n\n[^note]: A");

    assertThat(
            List.of(
                renderer.render(after.through(new HeadingIdFilter())),
                renderer.render(before.through(new TocFilter()))))
        .allSatisfy(
            html ->
                assertThat(html)
                    .containsOnlyOnce("id=\"note\"")
                    .contains("<h1 id=\"note\">", "\"#note:footnote\"", "id=\"note:footnote\""));
  }
}
