package io.pullmark.fuzz;

import static io.pullmark.fuzz.Checks.requireSame;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.event.Events;
import io.pullmark.event.Tag;
import io.pullmark.filter.Callouts;
import io.pullmark.options.InlineScanner;
import io.pullmark.testkit.Undeclared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;

/**
 * No writer, filter or lambda can tell the parser's events, whose leaves take the shortcut, from a
 * list of them. The choices seed the parser's callbacks and the {@link RandomPipeline}.
 */
final class ShortcutTarget {
  private record Scanned() implements Tag.Custom {
    @Override
    public String element() {
      return "u";
    }
  }

  private ShortcutTarget() {}

  static void check(Input input) {
    check(input.parser(), input.text(), input.choices());
  }

  static void check(Parser.Builder builder, String markdown, int choices) {
    Random random = new Random(choices * 0x9E3779B97F4A7C15L);
    List<String> calls = new ArrayList<>();
    Parser parser = withUsersCode(builder, random, calls);
    long seed = random.nextLong();

    Events listed = listed(parser.parse(markdown));
    List<String> expectedCalls = List.copyOf(calls);
    calls.clear();
    Events parsed = parser.parse(markdown);

    requireSame(
        "what the pipeline saw and wrote",
        new RandomPipeline(seed, listed).run(),
        new RandomPipeline(seed, parsed).run());
    listed(parsed);
    requireSame("the calls of callbacks and scanners", expectedCalls, calls);
  }

  private static Parser withUsersCode(Parser.Builder builder, Random random, List<String> calls) {
    if (random.nextBoolean()) {
      builder.callbacks(
          new Callouts() {
            @Override
            public Optional<LinkTarget> brokenLink(BrokenLink link) {
              calls.add(link.toString());
              if (link.label().equals("fails")) {
                throw new IllegalArgumentException("a callback failed");
              }
              return Optional.of(new LinkTarget("/broken", ""));
            }
          });
    }
    if (random.nextBoolean()) {
      builder.scanner(
          '%',
          (text, start) -> {
            calls.add(text + " at " + start);
            if (text.startsWith("%!", start)) {
              Undeclared.raise(new IOException("a scanner failed"));
            }
            return Optional.of(new InlineScanner.Match(start + 1, new Scanned(), "percent"));
          });
    }
    return builder.sourceSpans(random.nextBoolean()).build();
  }

  /** Pulls all events now, and returns them with the failures that followed them. */
  private static Events listed(Events events) {
    List<Event> all = new ArrayList<>();
    List<Exception> failures = new ArrayList<>();
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        events.forEachRemaining(all::add);
      } catch (Exception e) {
        failures.add(e);
      }
    }
    Iterator<Event> rest = all.iterator();
    return new Events() {
      @Override
      public boolean hasNext() {
        if (!rest.hasNext() && !failures.isEmpty()) {
          Undeclared.raise(failures.size() > 1 ? failures.remove(0) : failures.get(0));
        }
        return rest.hasNext();
      }

      @Override
      public Event next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return rest.next();
      }
    };
  }
}
