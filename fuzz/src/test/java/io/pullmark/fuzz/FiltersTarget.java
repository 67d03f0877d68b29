package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static io.pullmark.testkit.Invariants.require;

import io.pullmark.Parser;
import io.pullmark.convert.MarkdownRenderer;
import io.pullmark.convert.Node;
import io.pullmark.convert.PlainTextRenderer;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.filter.AbbreviationFilter;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Callouts;
import io.pullmark.filter.EmojiFilter;
import io.pullmark.filter.Filters;
import io.pullmark.filter.FootnoteFilter;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TableOfContents;
import io.pullmark.filter.TocFilter;
import io.pullmark.testkit.Invariants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Any filters in any order keep events balanced and code intact, and what they make converts. */
final class FiltersTarget {
  static final List<EventFilter> EACH =
      List.of(
          new RubyFilter(),
          new EmojiFilter(),
          new HeadingIdFilter(),
          new TocFilter(),
          new FootnoteFilter(),
          new AbbreviationFilter(Map.of("HTML", "\"><b>", "a", "b", "a b", "c")),
          Filters.hardBreaks(),
          Filters.mergeText(),
          Filters.rewriteLinks(url -> url + "x"),
          Filters.rewriteImages(url -> " " + url));

  static final EventFilter ALL = chain(EACH);

  private FiltersTarget() {}

  static void check(Input input) {
    String text = input.text();
    Parser parser = input.parser().callbacks(new Callouts()).build();
    List<Event> before = parser.parse(text).toList();
    List<Event> after = Events.of(before).through(chosen(input)).toList();

    Invariants.assertBalanced(after);
    for (Event event : after) {
      require(
          event.span().isNone() || new Span(0, text.length()).contains(event.span()),
          "outside the source:",
          event);
    }
    requireSame("code, maths and HTML", verbatim(before), verbatim(after));
    checkConversions(
        after,
        input.chooses(15) ? MarkdownRenderer.standard() : MarkdownRenderer.of(parser.extensions()));
    checkRubyOnAString(text);
    checkAllowedHtml(before, chosen(input));
  }

  private static void checkAllowedHtml(List<Event> before, EventFilter others) {
    List<Event> after = Events.of(before).through(new AllowedHtmlFilter().andThen(others)).toList();
    Invariants.assertBalanced(after);
    for (Event event : after) {
      require(!(event instanceof Event.Html || event instanceof Event.InlineHtml), "raw:", event);
    }
    checkConversions(after, MarkdownRenderer.standard());
  }

  private static EventFilter chosen(Input input) {
    List<EventFilter> filters = new ArrayList<>();
    for (int i = 0; i < EACH.size(); i++) {
      if (input.chooses(i)) {
        filters.add(EACH.get(i));
      }
    }
    Collections.shuffle(filters, new Random(input.choice(EACH.size(), 6)));
    return chain(filters);
  }

  private static void checkConversions(List<Event> events, MarkdownRenderer markdown) {
    requireSame("a tree's events", events, Node.events(Node.tree(events.iterator())).toList());
    Invariants.assertBalanced(
        TableOfContents.of(events.iterator()).withLevels(1, 4).events().toList());
    String plain = PlainTextRenderer.standard().render(events.iterator());
    require(plain.isEmpty() || plain.endsWith("\n"), "lacks its last line ending:", plain);
    String written = markdown.render(events.iterator());
    require(written.isEmpty() || written.endsWith("\n"), "lacks its last line ending:", written);
  }

  /** Without its readings and its commands, ruby is the text that it was made of. */
  private static void checkRubyOnAString(String text) {
    RubyFilter ruby =
        new RubyFilter()
            .withBrackets("", "")
            .withListener(
                malformed ->
                    require(text.contains(malformed.markup()), "not in the text:", malformed));
    for (Event event : ruby.apply(text)) {
      if (event instanceof Event.Text part) {
        requireSame(
            "a part of ruby",
            text.substring((int) part.span().start(), (int) part.span().end()),
            part.text());
      }
    }
  }

  private static EventFilter chain(List<EventFilter> filters) {
    return filters.stream().reduce(EventFilter::andThen).orElse(events -> events);
  }

  private static List<String> verbatim(List<Event> events) {
    return events.stream().filter(Invariants::isVerbatim).map(Event::toString).sorted().toList();
  }
}
