package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;
import static io.pullmark.testkit.Invariants.require;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.LineIndex;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Callouts;
import io.pullmark.options.BlockStart;
import io.pullmark.options.InlineScanner;
import io.pullmark.options.Limits;
import io.pullmark.testkit.Invariants;
import java.util.List;
import java.util.Optional;

/** Events balance, texts are whole and spans nest, whatever the parser is built with. */
final class ParserTarget {
  private record Own(String element) implements Tag.Custom {}

  private record OwnBlock(String element) implements Tag.Custom {
    @Override
    public boolean isBlock() {
      return true;
    }
  }

  /** Takes callouts, and gives a target to about half of the broken links. */
  private static final class Callbacks extends Callouts {
    @Override
    public Optional<LinkTarget> brokenLink(BrokenLink link) {
      return link.label().length() % 2 == 0
          ? Optional.of(new LinkTarget(link.position().toString()))
          : Optional.empty();
    }
  }

  private ParserTarget() {}

  /** Uses the choices 0 to 3. */
  static Parser.Builder parser(Input input) {
    Parser.Builder builder = input.parser().lateDefinitions(!input.chooses(0));
    if (input.chooses(1)) {
      builder.callbacks(new Callbacks());
    }
    if (input.chooses(2)) {
      builder.delimiter("++", new Own("ins")).delimiter("|", new Own("q"));
    }
    if (input.chooses(3)) {
      builder.scanner('@', ParserTarget::scanMention).scannerFirst('[', ParserTarget::scanMention);
      builder.block('%', ParserTarget::openBlock).block('Z', ParserTarget::openBlock);
    }
    return builder;
  }

  /** The second char chooses how the block goes on. */
  private static Optional<BlockStart> openBlock(String line) {
    Tag.Custom tag = new OwnBlock("div");
    return Optional.ofNullable(
        switch (line.length() < 2 ? ' ' : line.charAt(1)) {
          case '1' -> BlockStart.line(tag, 2, line.length());
          case 'r' -> BlockStart.rawUntil(tag, "%"::equals);
          case 'm' -> BlockStart.markdownUntil(tag, "%"::equals).withTitle(tag, 2, line.length());
          case 'i' -> BlockStart.indented(tag, 2);
          default -> null;
        });
  }

  static void check(Input input) {
    String text = input.text();
    Limits limits =
        input.chooses(4)
            ? Limits.defaults().withMaxNesting(8).withMaxExpansion(1)
            : Limits.defaults();
    Parser parser = parser(input).limits(limits).build();
    List<Event> events = parser.parse(text).toList();
    String half = text.substring(text.length() / 2);
    requireSame(
        "a parser that was used before",
        parser.toBuilder().build().parse(half).toList(),
        parser.parse(half).toList());

    Invariants.assertWellFormed(events, text.length());
    requireSame(
        "the count without spans",
        (long) events.size(),
        parser.toBuilder().sourceSpans(false).build().parse(text).stream().count());
    requireSame(
        "a pipeline that changes nothing",
        events,
        Events.of(events)
            .map(e -> e)
            .filter(e -> true)
            .flatMap(List::of)
            .through(same -> Events.from(same).map(e -> e))
            .toList());
    checkPlaces(parser, text, events);
  }

  private static void checkPlaces(Parser parser, String text, List<Event> events) {
    LineIndex lines = LineIndex.of(text);
    for (Event event : events) {
      require(
          lines.position(event.span().start()).line() <= lines.position(event.span().end()).line(),
          "ends above its start:",
          event);
      require(
          !event.toString().contains("\n")
              || event instanceof Event.Start
              || event instanceof Event.End,
          "prints on two lines:",
          event);
      if (event instanceof Event.Text whole) {
        Event.Text half = whole.subText(whole.length() / 2, whole.length());
        require(whole.span().contains(half.span()), "is outside its text:", half);
        requireSame(
            "the hash of an equal text",
            new Event.Text(half.text(), half.span()).hashCode(),
            half.hashCode());
      }
    }
    for (LinkDefinition definition : parser.definitions(text)) {
      require(
          new Span(0, text.length()).contains(definition.span())
              && definition.span().contains(definition.destinationSpan()),
          "out of place:",
          definition);
    }
  }

  private static Optional<InlineScanner.Match> scanMention(String text, int start) {
    int end = start + 1;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end == start + 1
        ? Optional.empty()
        : Optional.of(new InlineScanner.Match(end, new Own("b"), text.substring(start + 2, end)));
  }
}
