package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Filters;
import io.pullmark.html.Highlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A pipeline that is pushed gives the HTML of its pulled events. The choices seed the pipeline. */
final class PushedTarget {
  private static final int MAX_FILTERS = 4;
  private static final List<EventFilter> FILTERS = filters();

  private static final List<Supplier<HtmlWriter>> WRITERS =
      List.of(
          HtmlWriter::new,
          StrayAttributes::new,
          MarkedTexts::new,
          () -> new MarkedTexts() {},
          () ->
              new StrayAttributes() {
                @Override
                protected void softBreak(Event.SoftBreak softBreak) {
                  write("break at " + state().span());
                }
              },
          () ->
              new HtmlWriter() {
                @Override
                protected void code(Event.Code code) {
                  write(code.toString());
                }
              },
          () ->
              new HtmlWriter() {
                @Override
                protected void html(Event.Html html) {
                  write(html.toString());
                }
              });

  /** Looks at no leaf, and leaves attributes that must land on no later tag. */
  private static class StrayAttributes extends HtmlWriter {
    @Override
    protected void startParagraph(Tag.Paragraph paragraph) {
      super.startParagraph(paragraph);
      attribute("class", "stray");
    }

    @Override
    protected void endEmphasis(Tag.Emphasis emphasis) {
      line();
      write(state().span().toString());
    }
  }

  private static class MarkedTexts extends HtmlWriter {
    @Override
    protected void text(Event.Text text) {
      write(text.toString());
    }
  }

  /** Takes the event after some starts, through a field that doesn't show that it can. */
  private static final class Pulling extends HtmlWriter {
    private final Supplier<String> source;

    Pulling(Supplier<String> source) {
      this.source = source;
    }

    @Override
    protected void startEmphasis(Tag.Emphasis emphasis) {
      write(source.get());
    }

    @Override
    protected void startLink(Tag.Link link) {
      write(source.get());
    }

    @Override
    protected void startTableCell(Tag.TableCell cell) {
      write(source.get());
    }
  }

  private PushedTarget() {}

  static void check(Input input) {
    check(input.parser(), input.text(), input.choices());
  }

  static void check(Parser.Builder builder, String markdown, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Parser parser = builder.sourceSpans(random.nextBoolean()).build();
    HtmlRenderer renderer = HtmlRenderer.of(config(random)).withWriter(oneOf(WRITERS, random));
    Events pushed = parser.parse(markdown);
    Events pulled = parser.parse(markdown);
    for (int left = random.nextInt(MAX_FILTERS + 1); left > 0; left--) {
      EventFilter filter = oneOf(FILTERS, random);
      pushed = random.nextBoolean() ? pushed.through(filter) : Events.from(filter.apply(pushed));
      pulled = pulled.through(filter);
    }
    if (random.nextInt(4) == 0) {
      requireSameWhenTheWriterPulls(renderer, pulled.toList().iterator(), pushed);
      return;
    }
    if (random.nextInt(8) == 0 && pulled.hasNext()) {
      requireSame("the first event", pulled.next(), pushed.next());
    }
    requireSame(
        "the pushed HTML", renderer.render(pulled.toList().iterator()), renderer.render(pushed));
  }

  private static void requireSameWhenTheWriterPulls(
      HtmlRenderer renderer, Iterator<Event> pulled, Events pushed) {
    requireSame(
        "the HTML of a writer that pulls",
        renderer.withWriter(() -> new Pulling(() -> describeNext(pulled))).render(pulled),
        renderer.withWriter(() -> new Pulling(() -> describeNext(pushed))).render(pushed));
  }

  private static String describeNext(Iterator<Event> events) {
    return events.hasNext() ? events.next().toString() : "";
  }

  private static List<EventFilter> filters() {
    List<EventFilter> filters = new ArrayList<>(FiltersTarget.EACH);
    filters.add(new AllowedHtmlFilter());
    filters.add(describing(tag -> !tag.isBlock()));
    filters.add(describing(tag -> tag instanceof Tag.Item || tag instanceof Tag.HtmlBlock));
    filters.add(Filters.rewriteText(text -> List.of(new Event.Code(text.toString()), text)));
    filters.add(Filters.replaceTags(tag -> tag.isBlock() ? tag : new Tag.Image("u", "")));
    filters.add(
        Filters.replaceTags(
            tag -> tag instanceof Tag.Strong ? new Tag.CodeBlock("```", "c") : tag));
    filters.add(events -> Events.from(events).filter(event -> !(event instanceof Event.Rule)));
    filters.add(events -> Events.from(events).map(PushedTarget::describeBreak));
    filters.add(pullingAt(5));
    filters.add(pullingAt(11));
    return filters;
  }

  private static Event describeBreak(Event event) {
    return event instanceof Event.SoftBreak ? new Event.Text(event.toString()) : event;
  }

  /** A {@code map} that drops one event of every few for the next, which it pulls itself. */
  private static EventFilter pullingAt(int interval) {
    return source -> {
      AtomicInteger seen = new AtomicInteger();
      return Events.from(source)
          .map(
              event -> {
                boolean looks = seen.incrementAndGet() % interval == 0 && source.hasNext();
                return looks && event instanceof Event.Text ? source.next() : event;
              });
    };
  }

  /** Shows just which events some elements held. */
  private static EventFilter describing(Predicate<Tag> chosen) {
    return Filters.replaceElements(
        chosen, (start, content) -> List.of(new Event.Code(content.size() + digest(content))));
  }

  private static String digest(List<Event> content) {
    String all = content.toString();
    return all.substring(0, Math.min(all.length(), 200)) + all.hashCode();
  }

  private static HtmlConfig config(Random random) {
    HtmlConfig.Builder config =
        HtmlConfig.builder()
            .rawHtml(random.nextBoolean() ? RawHtml.PASS : oneOf(List.of(RawHtml.values()), random))
            .compact(random.nextInt(4) == 0)
            .softBreaksAsHard(random.nextInt(4) == 0)
            .sourceSpans(random.nextInt(4) == 0)
            .lineNumbers(random.nextInt(4) == 0);
    if (random.nextInt(4) == 0) {
      config.attribute("code", "class", "c");
      config.highlighter(
          (language, code) -> List.of(new Highlighter.Token(0, code.length(), language)));
    }
    return config.build();
  }

  private static <T> T oneOf(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
