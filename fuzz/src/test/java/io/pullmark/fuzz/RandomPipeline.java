package io.pullmark.fuzz;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Leaves;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Filters;
import io.pullmark.html.Highlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.html.HtmlWriter;
import io.pullmark.testkit.Undeclared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Filters, settings and a writer, chosen by a seed. Their code notes all that it is given, and may
 * pull from any iterator of the pipeline, or throw. One serves one document.
 */
final class RandomPipeline {
  private static final int MAX_FILTERS = 4;

  /** A function that pulls may be called again by that pull, but not without end. */
  private static final int MAX_NESTED_PULLS = 2;

  private static final List<Leaves> LEAVES =
      List.of(
          Leaves.all(),
          Leaves.none(),
          Leaves.none().withTextContaining("a"),
          Leaves.none().withTextContaining("\\"),
          Leaves.all().withTextContaining("&b").withoutHtml(),
          Leaves.all().withoutText().withoutCode(),
          Leaves.all().withoutSoftBreaks());

  private final Random random;
  private final List<Events> iterators = new ArrayList<>();
  private final List<String> seen = new ArrayList<>();
  private final boolean meddles;
  private int nestedPulls;

  RandomPipeline(long seed, Events source) {
    this.random = new Random(seed);
    this.meddles = random.nextBoolean();
    iterators.add(source);
    for (int left = random.nextInt(MAX_FILTERS + 1); left > 0; left--) {
      EventFilter filter = oneOf(filters());
      iterators.add(
          random.nextBoolean() ? last().through(filter) : Events.from(filter.apply(last())));
    }
  }

  /** Renders, goes on after any failure, and returns all that was seen, written and thrown. */
  List<String> run() {
    HtmlRenderer renderer = HtmlRenderer.of(config()).withWriter(oneOf(writers()));
    attempt(() -> meddle("the start"));
    attempt(() -> seen.add(renderer.render(last())));
    attempt(() -> seen.add(HtmlRenderer.standard().render(last())));
    attempt(() -> last().forEachRemaining(event -> seen.add(event.toString())));
    return seen;
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Exception e) {
      seen.add(e.toString());
    }
  }

  private void meddle(Object given) {
    seen.add(given.toString());
    int deed = meddles && nestedPulls < MAX_NESTED_PULLS ? random.nextInt(100) : 100;
    nestedPulls++;
    try {
      if (deed < 15) {
        seen.add("more: " + oneOf(iterators).hasNext());
      } else if (deed < 30) {
        seen.add("pulled " + oneOf(iterators).next());
      } else if (deed == 30) {
        seen.add(HtmlRenderer.standard().render(oneOf(iterators)));
      } else if (deed == 31) {
        Undeclared.raise(random.nextBoolean() ? new IOException() : new ArithmeticException());
      }
    } catch (NoSuchElementException e) {
      seen.add("no more");
    } finally {
      nestedPulls--;
    }
  }

  private <T> T noted(T given) {
    meddle(given);
    return given;
  }

  private List<EventFilter> filters() {
    List<EventFilter> filters = new ArrayList<>(FiltersTarget.EACH);
    filters.add(new AllowedHtmlFilter());
    filters.add(counting(tag -> !tag.isBlock()));
    filters.add(counting(tag -> tag instanceof Tag.Item || tag instanceof Tag.HtmlBlock));
    filters.add(Filters.rewriteText(text -> List.of(new Event.Code("before"), noted(text))));
    filters.add(Filters.replaceTags(tag -> noted(tag).isBlock() ? tag : new Tag.Image("u", "")));
    filters.add(
        Filters.replaceTags(
            tag -> tag instanceof Tag.Strong ? new Tag.CodeBlock("```", "c") : tag));
    filters.add(
        events -> Events.from(events).filter(event -> !(noted(event) instanceof Event.Rule)));
    filters.add(events -> Events.from(events).map(this::noted));
    for (Leaves leaves : LEAVES) {
      filters.add(EventFilter.of(() -> new UsersStage(leaves)));
    }
    return filters;
  }

  private EventFilter counting(Predicate<Tag> chosen) {
    return Filters.replaceElements(
        chosen, (start, content) -> List.of(new Event.Code(noted(content).size() + " events")));
  }

  /** Now and then it holds an event back until the next, or drops it. */
  private final class UsersStage extends Stage {
    private final List<Event> held = new ArrayList<>();

    UsersStage(Leaves leaves) {
      super(leaves);
    }

    @Override
    protected void accept(Event event) {
      meddle(event + " in " + openTags());
      int deed = random.nextInt(20);
      if (deed > 0) {
        held.add(event);
      }
      if (deed > 3) {
        endDocument();
      }
    }

    @Override
    protected void endDocument() {
      emitAll(held);
      held.clear();
    }
  }

  private List<Supplier<HtmlWriter>> writers() {
    return List.of(
        HtmlWriter::new,
        ElementWriter::new,
        () ->
            new ElementWriter() {
              @Override
              protected void text(Event.Text text) {
                super.text(noted(text));
              }
            },
        () ->
            new ElementWriter() {
              @Override
              protected void softBreak(Event.SoftBreak softBreak) {
                write(noted(softBreak) + " at " + state().span());
              }
            },
        () ->
            new ElementWriter() {
              @Override
              protected void code(Event.Code code) {
                super.code(noted(code));
              }
            },
        () ->
            new ElementWriter() {
              @Override
              protected void html(Event.Html html) {
                super.html(noted(html));
              }
            });
  }

  /** Looks at no leaf, and leaves attributes that must land on no later tag. */
  private class ElementWriter extends HtmlWriter {
    @Override
    protected void startParagraph(Tag.Paragraph paragraph) {
      super.startParagraph(noted(paragraph));
      attribute("class", "stray");
    }

    @Override
    protected void endEmphasis(Tag.Emphasis emphasis) {
      line();
      write(noted(emphasis) + " at " + state().span());
    }

    @Override
    protected void startLink(Tag.Link link) {
      super.startLink(noted(link));
    }

    @Override
    protected void startTableCell(Tag.TableCell cell) {
      super.startTableCell(noted(cell));
    }

    @Override
    protected void endDocument() {
      voidTag("hr");
      write(state().span().toString());
    }
  }

  private HtmlConfig config() {
    HtmlConfig.Builder config =
        HtmlConfig.builder()
            .rawHtml(random.nextBoolean() ? RawHtml.PASS : oneOf(List.of(RawHtml.values())))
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

  private Events last() {
    return iterators.get(iterators.size() - 1);
  }

  private <T> T oneOf(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
