package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.checks.SafeHtml;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Callouts;
import io.pullmark.html.Highlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlState;
import io.pullmark.html.HtmlWriter;
import io.pullmark.testkit.Invariants;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.List;

/** Safe output is harmless under any settings, and every target gets the same HTML. */
final class SafeTarget {
  /** Writes the document's text wherever a writer can, and checks the state as it goes. */
  private static final class Meddler extends HtmlWriter {
    @Override
    protected void code(Event.Code code) {
      attribute("title", code.code());
      urlAttribute("href", code.code());
      startTag("a");
      write(code.code());
      endTag("a");
      urlAttribute("src", code.code());
      voidTag("img");
      line();
      writeRaw("<br>");
    }

    @Override
    protected void startTableCell(Tag.TableCell cell) {
      HtmlState state = state();
      requireSame(
          "a cell's alignment", cell.alignment(), state.alignments().get(state.tableColumn()));
      requireSame("the head's row", state.inTableHead(), state.tableRow() == 0);
      super.startTableCell(cell);
    }

    @Override
    protected void endDocument() {
      HtmlState state = state();
      boolean inside = state.inHeading() || state.inCodeBlock() || state.inFootnote();
      Invariants.require(
          !inside
              && state.lists().isEmpty()
              && state.itemNumbers().isEmpty()
              && state.links().isEmpty(),
          "still open after",
          state.headings());
    }
  }

  private SafeTarget() {}

  static void check(Input input) {
    List<Event> events =
        input.chooses(0)
            ? input
                .parser()
                .callbacks(new Callouts())
                .build()
                .parse(input.text())
                .through(FiltersTarget.ALL)
                .toList()
            : input.parser().build().parse(input.text()).toList();
    HtmlRenderer safe =
        HtmlRenderer.of(
            configure(HtmlConfig.safe().toBuilder(), input)
                .rawHtml(input.chooses(1) ? RawHtml.DROP : RawHtml.ESCAPE)
                .build());
    SafeHtml.assertHarmless(
        (input.chooses(2) ? safe.withWriter(Meddler::new) : safe).render(events.iterator()));

    SafeHtml.assertHarmless(
        HtmlRenderer.of(configure(HtmlConfig.safe().toBuilder(), input).build())
            .render(new AllowedHtmlFilter().apply(events.iterator())),
        true);

    HtmlRenderer trusting =
        HtmlRenderer.of(
            configure(HtmlConfig.builder(), input)
                .rawHtml(input.chooses(1) ? RawHtml.FILTER : RawHtml.PASS)
                .build());
    checkTargets(trusting, events);
  }

  private static HtmlConfig.Builder configure(HtmlConfig.Builder config, Input input) {
    config.compact(input.chooses(3)).xhtml(!input.chooses(4)).softBreaksAsHard(input.chooses(5));
    config
        .nofollow(input.chooses(6))
        .newTab(input.chooses(7))
        .lineNumbers(input.chooses(8))
        .sourceSpans(input.chooses(9));
    if (input.chooses(10)) {
      config.highlighter(
          (language, code) ->
              List.of(new Highlighter.Token(code.length() / 3, code.length() / 2, language)));
    }
    if (input.chooses(11)) {
      config.headingClass(1, "top").attribute("a", "class", "link").defaultLanguage("text");
      config.internalHosts("a.bc").allowedSchemes("https", "tel");
    }
    return config;
  }

  private static void checkTargets(HtmlRenderer renderer, List<Event> events) {
    String html = renderer.render(events.iterator());
    StringWriter chars = new StringWriter();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    renderer.render(events.iterator(), chars);
    renderer.render(events.iterator(), bytes);
    requireSame("a writer", html, chars.toString());
    // The highlighter above may cut a surrogate pair, whose halves have no UTF-8.
    requireSame("a stream", html.replaceAll("\\p{Cs}", "\uFFFD"), bytes.toString(UTF_8));
  }
}
