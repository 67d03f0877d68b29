package io.pullmark.testkit;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A filter that makes a few changes of many kinds, the same ones for the same seed and events.
 *
 * @param oneIn how rare a change is: the number of events for each
 */
public record RandomFilter(long seed, int oneIn) implements EventFilter {
  private static final List<String> WORDS =
      List.of(
          "x",
          "two words",
          " ",
          "*",
          "_a_",
          "`",
          "[",
          "]",
          "[a]",
          "(b)",
          "<b>",
          "&amp;",
          "\\",
          "#",
          "1.",
          "- ",
          "|",
          "!",
          ":",
          "$",
          "~~",
          "www.a.b",
          "a@b.c",
          "---",
          "é",
          "\u00A0",
          "日本",
          "");
  private static final List<String> URLS =
      List.of("/new", "", "a b", "a(b", "<", "a&amp;b", "a|b", "\\", "http://a.b/c");

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    Random random = new Random(seed);
    Deque<List<Event>> open = new ArrayDeque<>();
    open.push(new ArrayList<>());
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof Event.Start) {
        open.push(new ArrayList<>(List.of(event)));
        continue;
      }
      List<Event> element = event instanceof Event.End ? open.pop() : new ArrayList<>();
      element.add(event);
      Tag parent = open.size() > 1 ? ((Event.Start) open.getFirst().get(0)).tag() : null;
      open.getFirst()
          .addAll(random.nextInt(oneIn) == 0 ? change(element, parent, random) : element);
    }
    return open.getFirst().iterator();
  }

  private static List<Event> change(List<Event> element, @Nullable Tag parent, Random random) {
    Event first = element.get(0);
    if (first instanceof Event.Text text) {
      boolean code = parent instanceof Tag.CodeBlock || parent instanceof Tag.Metadata;
      return changeText(text, code, random);
    } else if (first instanceof Event.Code) {
      return List.of(new Event.Code("c" + pick(WORDS, random)));
    } else if (first instanceof Event.TaskListMarker task) {
      return List.of(new Event.TaskListMarker(!task.checked()));
    } else if (first instanceof Event.SoftBreak) {
      return List.of(random.nextBoolean() ? new Event.HardBreak() : new Event.Text(" "));
    } else if (!(first instanceof Event.Start)) {
      return first instanceof Event.Html || random.nextBoolean() ? element : List.of();
    }
    Tag tag = ((Event.Start) first).tag();
    List<Event> content = element.subList(1, element.size() - 1);
    if (random.nextBoolean()) {
      return wrap(changeTag(tag, random), first.span(), content);
    }
    return tag.isBlock()
        ? changeBlock(tag, element, random)
        : random.nextBoolean() ? content : List.of();
  }

  private static List<Event> changeText(Event.Text text, boolean code, Random random) {
    int length = Math.max(0, text.length() - (code ? 1 : 0));
    int from = random.nextInt(length + 1);
    int to = from + random.nextInt(Math.min(length - from, 6) + 1);
    if (text.text().chars().anyMatch(c -> Character.isSurrogate((char) c))) {
      return List.of(text);
    }
    List<Event> events = new ArrayList<>(List.of(text.subText(0, from)));
    List<Event> middle = List.of(text.subText(from, to));
    events.addAll(
        switch (code || from == to ? random.nextInt(2) : random.nextInt(6)) {
          case 0 -> List.of(new Event.Text(pick(WORDS, random)));
          case 1 -> List.of(code ? new Event.Text("\n") : new Event.Code("c"));
          case 2 -> wrap(new Tag.Strong(), Span.NONE, middle);
          case 3 -> wrap(new Tag.Link(pick(URLS, random), ""), Span.NONE, middle);
          default -> List.of(new Event.Text(pick(WORDS, random) + pick(WORDS, random)));
        });
    events.add(text.subText(to, text.length()));
    return events;
  }

  private static Tag changeTag(Tag tag, Random random) {
    if (tag instanceof Tag.Link link) {
      return random.nextInt(4) > 0
          ? link.withDestination(pick(URLS, random))
          : new Tag.Link(
              link.type(),
              link.destination(),
              pick(WORDS, random),
              link.label(),
              link.destinationSpan(),
              link.titleSpan());
    } else if (tag instanceof Tag.Image image) {
      return image.withDestination(pick(URLS, random));
    } else if (tag instanceof Tag.Heading heading) {
      return heading.withLevel(1 + random.nextInt(6));
    } else if (tag instanceof Tag.CodeBlock code) {
      return new Tag.CodeBlock(code.fence(), "java");
    } else if (tag instanceof Tag.ListBlock list) {
      return new Tag.ListBlock(1, "-*.".charAt(random.nextInt(3)), list.tight());
    }
    return tag instanceof Tag.Emphasis ? new Tag.Strong() : tag;
  }

  private static List<Event> changeBlock(Tag tag, List<Event> block, Random random) {
    boolean isRepeatable = tag instanceof Tag.Item || tag instanceof Tag.TableRow;
    boolean standsAlone =
        tag instanceof Tag.Paragraph
            || tag instanceof Tag.Heading
            || tag instanceof Tag.CodeBlock
            || tag instanceof Tag.ListBlock
            || tag instanceof Tag.BlockQuote
            || tag instanceof Tag.Table;
    if (!isRepeatable && !standsAlone) {
      return block;
    }
    List<Event> other =
        switch (random.nextInt(3)) {
          case 0 -> wrap(new Tag.Heading(2), Span.NONE, List.of(new Event.Text("New")));
          case 1 ->
              wrap(new Tag.CodeBlock("```", ""), Span.NONE, List.of(new Event.Text("a\n\nb\n")));
          default -> List.of(new Event.Rule());
        };
    return switch (random.nextInt(isRepeatable ? 2 : 5)) {
      case 0 -> List.of();
      case 1 -> concat(block, block);
      case 2 -> concat(other, block);
      case 3 -> concat(block, other);
      default -> wrap(new Tag.BlockQuote(), Span.NONE, block);
    };
  }

  private static List<Event> wrap(Tag tag, Span span, List<Event> content) {
    return concat(
        List.of(new Event.Start(tag, span)), concat(content, List.of(new Event.End(tag, span))));
  }

  private static List<Event> concat(List<Event> first, List<Event> second) {
    List<Event> events = new ArrayList<>(first);
    events.addAll(second);
    return events;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
