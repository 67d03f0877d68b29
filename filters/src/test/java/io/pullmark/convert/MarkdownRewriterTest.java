package io.pullmark.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Filters;
import io.pullmark.options.Extension;
import io.pullmark.options.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkdownRewriterTest {
  private static final Parser PARSER =
      Parser.chat().toBuilder()
          .enable(
              Extension.FRONT_MATTER,
              Extension.WIKILINKS,
              Extension.ADMONITIONS,
              Extension.ATTRIBUTES)
          .build();
  private static final EventFilter NEW_LINKS =
      Filters.rewriteLinks(url -> url.replace("old", "new"));

  private static String rewrite(String source, EventFilter filter) {
    String result = MarkdownRewriter.of(PARSER).rewrite(source, filter);
    assertThat(MarkdownRewriter.of(PARSER).rewrite("\uFEFF" + source.replace("\n", "\r\n"), filter))
        .isEqualTo("\uFEFF" + (source.contains("\n") ? result.replace("\n", "\r\n") : result));
    return result;
  }

  private static EventFilter replace(String word, String other) {
    return events ->
        Events.from(events)
            .map(
                e ->
                    e instanceof Event.Text text
                        ? new Event.Text(text.text().replace(word, other))
                        : e);
  }

  private static List<Event> element(Tag tag, String text) {
    return Filters.wrap(tag, Span.NONE, List.of(new Event.Text(text)));
  }

  /** Replaces each element of a kind whose first text is "x". */
  private static EventFilter atX(Class<? extends Tag> kind, UnaryOperator<List<Event>> change) {
    return Filters.replaceElements(
        kind::isInstance,
        (start, content) -> {
          List<Event> whole = Filters.wrap(start.tag(), start.span(), content);
          boolean chosen =
              content.stream()
                  .filter(Event.Text.class::isInstance)
                  .limit(1)
                  .anyMatch(text -> ((Event.Text) text).text().equals("x"));
          return chosen ? change.apply(whole) : whole;
        });
  }

  private static UnaryOperator<List<Event>> thenAdd(List<Event> added) {
    return block -> Stream.concat(block.stream(), added.stream()).toList();
  }

  @Test
  void onlyTheWordChanges() {
    String source =
        """
        ---
        a:   1
        ---
        Title cat
        =====
        *  &copy; \\* cat&nbsp;__cat__ {{ x }} $a_1$ \\(b\\) :smile: <kbd>cat</kbd>
           lazy cat  <!-- c -->

        | a   |   cat |
        |:----|------:|
        | cat | b     | excess

        !!! note  "A cat"
            [cat](/u){ .a }

        <think>
        cat
        </think>

        >~~~  js
        >cat
        >\tcat
        >~~~

        [//]: # (note)
        """;

    assertThat(rewrite(source, replace("cat", "dog"))).isEqualTo(source.replace("cat", "dog"));
  }

  @Test
  void usersSyntaxStays() {
    record Inserted() implements Tag.Custom {
      @Override
      public String element() {
        return "ins";
      }
    }
    Parser parser = Parser.builder().delimiter("++", new Inserted()).build();

    assertThat(MarkdownRewriter.of(parser).rewrite("++a cat++ ++b++", replace("cat", "dog")))
        .isEqualTo("++a dog++ ++b++");
  }

  @Test
  void allowedHtmlKeepsItsSpelling() {
    assertThat(
            rewrite(
                "a  <kbd>cat</kbd> &amp;\n",
                new AllowedHtmlFilter().andThen(replace("cat", "dog"))))
        .isEqualTo("a  <kbd>dog</kbd> &amp;\n");
  }

  @Test
  void editsAreSpansOfTheSource() {
    assertThat(MarkdownRewriter.of(PARSER).edits("a &amp; cat, cat", replace("cat", "dog")))
        .containsExactly(
            new MarkdownRewriter.Edit(new Span(8, 11), "dog"),
            new MarkdownRewriter.Edit(new Span(13, 16), "dog"));
  }

  @Test
  void newTextIsEscapedOnlyWhereItWouldBeMisread() {
    assertThat(rewrite("x &amp;\n\na x\n", replace("x", "#"))).isEqualTo("\\# &amp;\n\na #\n");
    assertThat(rewrite("| x |\n|---|\n", replace("x", "a|b"))).isEqualTo("| a\\|b |\n|---|\n");
    assertThat(rewrite("x\n\n[b]: /u\n", replace("x", "[b]"))).doesNotStartWith("[b]");
  }

  @Test
  void editIsWidenedWhereItWouldChangeItsSurroundings() {
    assertThat(rewrite("a*x*  b\n\n&copy;\n", replace("x", ".")))
        .isEqualTo("&#97;*.*  b\n\n&copy;\n");
    assertThat(rewrite("```\nx\n```\n\n&copy;\n", replace("x", "```")))
        .isEqualTo("````\n```\n````\n\n&copy;\n");
  }

  @Test
  void destinationChangesWhereItIsWritten() {
    assertThat(rewrite("[a]( <old b>  'T' ) [b](old?a&amp;b) [[old|c]]\n", NEW_LINKS))
        .isEqualTo("[a]( <new b>  'T' ) [b](new?a&amp;b) [[new|c]]\n");
    assertThat(rewrite("[a] [b][A]\n\n[a]:   /old  (T)\n[unused]: /old\n", NEW_LINKS))
        .isEqualTo("[a] [b][A]\n\n[a]:   /new  (T)\n[unused]: /old\n");
  }

  @Test
  void usersOfADefinitionThatDisagreeBecomeInline() {
    assertThat(rewrite("[a] ![b][a]\n\n[a]: /old\n", NEW_LINKS))
        .isEqualTo("[a](/new) ![b][a]\n\n[a]: /old\n");
  }

  @Test
  void linkKeepsItsTextAndItsTargetWhenOnlyOneChanges() {
    assertThat(rewrite("[cat]\n\n[cat]: /u\n", replace("cat", "dog")))
        .isEqualTo("[dog][cat]\n\n[cat]: /u\n");
    assertThat(rewrite("[[old]] <http://old.a>\n", NEW_LINKS))
        .isEqualTo("[[new|old]] [http://old.a](http://new.a)\n");
  }

  @Test
  void headingChangesOnlyItsMarker() {
    EventFilter demote =
        Filters.replaceTags(tag -> tag instanceof Tag.Heading h ? h.withLevel(h.level() + 1) : tag);

    assertThat(rewrite("#  &copy; #\n\nA\n====\n\n__B__\n---\n", demote))
        .isEqualTo("##  &copy; ##\n\nA\n----\n\n### __B__\n");
  }

  @Test
  void markersAreAddedAndRemovedAroundTheirWords() {
    assertThat(
            rewrite(
                "&copy; [x *&amp;*](/u)\n",
                Filters.replaceElements(Tag.Link.class::isInstance, (start, content) -> content)))
        .isEqualTo("&copy; x *&amp;*\n");
    assertThat(
            rewrite(
                "> a &amp;\n> b\n",
                Filters.rewriteText(
                    text -> Filters.wrap(new Tag.Strong(), Span.NONE, List.of(text)))))
        .isEqualTo("> **a &amp;**\n> **b**\n");
  }

  @Test
  void insertedBlockGetsItsContainersPrefixes() {
    assertThat(
            rewrite(
                "> 1.  x\n>\n>     b\n",
                atX(
                    Tag.Paragraph.class,
                    thenAdd(element(new Tag.CodeBlock("```", ""), "c\n\nd\n")))))
        .isEqualTo("> 1.  x\n>\n>     ```\n>     c\n>\n>     d\n>     ```\n>\n>     b\n");
    assertThat(
            rewrite(
                "+ a\n    * x\n    * &amp;\n",
                atX(Tag.Item.class, thenAdd(element(new Tag.Item(), "y")))))
        .isEqualTo("+ a\n    * x\n    * y\n    * &amp;\n");
  }

  @Test
  void removedBlockTakesOneGapAlong() {
    EventFilter remove = atX(Tag.Paragraph.class, block -> List.of());

    assertThat(rewrite("x\n\na\n\nx\n\n[u]: /u\n\nb\n\nx\n", remove))
        .isEqualTo("a\n\n[u]: /u\n\nb\n");
    assertThat(rewrite("> x\n>\n> a\n>\n> x\n\nb\n", remove)).isEqualTo("> a\n\nb\n");
    assertThat(rewrite("* a\n* x\n* b\n", atX(Tag.Item.class, block -> List.of())))
        .isEqualTo("* a\n* b\n");
    assertThat(rewrite("a|b\n-|-\nx|1\ny  |2\n", atX(Tag.TableRow.class, block -> List.of())))
        .isEqualTo("a|b\n-|-\ny  |2\n");
  }

  @Test
  void listsStayApartWhenWhatPartedThemGoes() {
    assertThat(rewrite("&copy;\n\n- a\n\nx\n\n- b\n", atX(Tag.Paragraph.class, block -> List.of())))
        .isEqualTo("&copy;\n\n- a\n\n* b\n");
  }

  @Test
  void definitionOutlivesTheBlockThatHeldIt() {
    assertThat(rewrite("> x\n>\n> [a]: /u\n\n[a]\n", atX(Tag.BlockQuote.class, block -> List.of())))
        .isEqualTo("[a]\n\n[a]: /u\n");
  }

  @Test
  void movedBlockKeepsItsSpelling() {
    EventFilter swap =
        events -> {
          List<Event> all = new ArrayList<>(Events.from(events).toList());
          Collections.rotate(all, 3);
          return all.iterator();
        };

    assertThat(rewrite("&copy;\n\n#  &amp;  #\n", swap)).isEqualTo("#  &amp;  #\n\n&copy;\n");
  }

  @Test
  void deepNestingNeedsNoStack() {
    Parser parser = Parser.builder().limits(Limits.defaults().withMaxNesting(50_000)).build();
    String quotes = ">".repeat(20_000);

    assertThat(MarkdownRewriter.of(parser).rewrite(quotes + "x", replace("x", "y")))
        .isEqualTo(quotes + "y");
  }

  @Test
  void unbalancedEventsAreRefused() {
    assertThatThrownBy(
            () ->
                rewrite("a", events -> Events.from(events).filter(e -> !(e instanceof Event.End))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("has no end");
  }
}
