package io.pullmark.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlState;
import io.pullmark.html.HtmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Subclasses from another package, as those of users are. */
class CustomWriterTest {
  private static final Parser PARSER = Parser.builder().sourceSpans(true).build();

  private static String render(String markdown, Supplier<HtmlWriter> writers) {
    return HtmlRenderer.standard().withWriter(writers).render(PARSER.parse(markdown));
  }

  /** Returns what the state says at each text of a document. */
  private static List<String> probe(String markdown, Function<HtmlState, Object> question) {
    List<String> answers = new ArrayList<>();
    render(
        markdown,
        () ->
            new HtmlWriter() {
              @Override
              protected void text(Event.Text text) {
                answers.add(question.apply(state()).toString());
              }

              @Override
              protected void startItem(Tag.Item item) {} // The state must not depend on super.
            });
    return answers;
  }

  @Test
  void attributesGoOnTheNextTagAndClassesAddUp() {
    class Decorating extends HtmlWriter {
      @Override
      protected void startLink(Tag.Link link) {
        attribute("class", "a");
        attribute("class", "b");
        attribute("title", "mine");
        super.startLink(link);
      }
    }

    assertThat(render("[x](u 't')", Decorating::new))
        .isEqualTo("<p><a class=\"a b\" title=\"mine\" href=\"u\">x</a></p>\n");
  }

  @Test
  void anAttributeThatNoTagTookIsDropped() {
    class Forgetful extends HtmlWriter {
      @Override
      protected void text(Event.Text text) {
        attribute("id", "stray");
        super.text(text);
      }
    }

    assertThat(render("a *b*", Forgetful::new)).isEqualTo("<p>a <em>b</em></p>\n");
  }

  @Test
  void helpersEscapeUnlessTheyAreRaw() {
    class Framing extends HtmlWriter {
      @Override
      protected void startDocument() {
        writeRaw("<main>");
        line();
        List.of("<").forEach(this::write);
        urlAttribute("src", "a b");
        voidTag("img");
      }

      @Override
      protected void endDocument() {
        startTag("i");
        endTag("i");
      }
    }

    assertThat(render("", Framing::new)).isEqualTo("<main>\n&lt;<img src=\"a%20b\" /><i></i>");
  }

  @Test
  void overridesAreKeptOutOfAnImagesDescription() {
    class Bolding extends HtmlWriter {
      @Override
      protected void text(Event.Text text) {
        writeRaw("<b class=\"x\">");
      }
    }

    assertThat(render("![a](u)", Bolding::new)).isEqualTo("<p><img src=\"u\" alt=\"a\" /></p>\n");
  }

  @Test
  void theStateKnowsListsAndTheirNumbers() {
    assertThat(
            probe("3. a\n   - b\n   - c\n3. d\n\ne", s -> s.lists().size() + ":" + s.itemNumbers()))
        .containsExactly("1:[3]", "2:[3, 1]", "2:[3, 2]", "1:[4]", "0:[]");
  }

  @Test
  void theStateKnowsTheSection() {
    assertThat(
            probe(
                "# a\n### b\n## c\nd",
                s -> s.headings().stream().map(Tag.Heading::level).toList() + " " + s.inHeading()))
        .containsExactly("[1] true", "[1, 3] true", "[1, 2] true", "[1, 2] false");
  }

  @Test
  void theStateKnowsLinksCodeAndTheSpan() {
    assertThat(
            probe(
                "[a](u)b\n\n    c", s -> s.links().size() + " " + s.inCodeBlock() + " " + s.span()))
        .containsExactly("1 false 1..2", "0 false 6..7", "0 true 13..14");
  }

  @Test
  void aWriterServesOneDocument() {
    HtmlWriter shared = new HtmlWriter();
    render("a", () -> shared);

    assertThatThrownBy(() -> render("b", () -> shared)).hasMessageContaining("one document");
  }
}
