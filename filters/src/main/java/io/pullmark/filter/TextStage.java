package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.html.ElementKinds;
import io.pullmark.push.Bypass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Joins adjacent texts, drops empty ones, and rewrites those that are prose. */
final class TextStage extends Stage {
  private final boolean skipsPlain;
  private final Function<? super Event.Text, ? extends Iterable<? extends Event>> rewriter;
  private final List<Event.Text> run = new ArrayList<>();

  /** How many elements are open, from the outermost one whose text is no prose. */
  private int verbatimDepth;

  /** With {@code skipsPlain}, a text without a backslash may pass straight through. */
  TextStage(
      boolean skipsPlain,
      Function<? super Event.Text, ? extends Iterable<? extends Event>> rewriter) {
    super(skipsPlain ? Bypass.TEXT_WITH_BACKSLASH : Bypass.TEXT);
    this.skipsPlain = skipsPlain;
    this.rewriter = rewriter;
  }

  @Override
  public void accept(Event event) {
    if (event instanceof Event.Text text) {
      if (skipsPlain && text.isPlain() && run.isEmpty()) {
        next.accept(text);
      } else if (text.length() > 0) {
        run.add(text);
        setHolding(true);
      }
      return;
    }
    if (!run.isEmpty()) {
      rewriteRun();
    }
    if (event instanceof Event.Start start && (verbatimDepth > 0 || holdsNoProse(start.tag()))) {
      verbatimDepth++;
    } else if (verbatimDepth > 0 && event instanceof Event.End) {
      verbatimDepth--;
    }
    next.accept(event);
  }

  @Override
  void end() {
    if (!run.isEmpty()) {
      rewriteRun();
    }
  }

  private static boolean holdsNoProse(Tag tag) {
    if (tag instanceof Tag.Link link) {
      return switch (link.type()) {
        case AUTOLINK, EMAIL, BARE_URL, BARE_EMAIL -> true;
        default -> false;
      };
    }
    return tag instanceof Tag.CodeBlock
        || tag instanceof Tag.Metadata
        || (tag instanceof AllowedHtmlFilter.Element html && ElementKinds.isCode(html.element()));
  }

  private void rewriteRun() {
    Event.Text text = run.size() == 1 ? run.get(0) : join();
    run.clear();
    setHolding(false);
    if (verbatimDepth > 0) {
      next.accept(text);
      return;
    }
    for (Event event : rewriter.apply(text)) {
      if (!(event instanceof Event.Text part && part.length() == 0)) {
        next.accept(event);
      }
    }
  }

  private Event.Text join() {
    StringBuilder joined = new StringBuilder();
    Span span = Span.NONE;
    for (Event.Text text : run) {
      joined.append(text.text());
      Span part = text.span();
      if (span.isNone()) {
        span = part;
      } else if (!part.isNone()) {
        span = new Span(Math.min(span.start(), part.start()), Math.max(span.end(), part.end()));
      }
    }
    return new Event.Text(joined.toString(), span);
  }
}
