package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.filter.html.ElementKinds;
import java.util.ArrayList;
import java.util.List;

/** Joins adjacent texts, drops empty ones, and rewrites those that are prose. */
abstract class TextStage extends Stage {
  private final Leaves needed;
  private final List<Event.Text> run = new ArrayList<>();

  /** The depth of the outermost open element whose text is no prose, or -1. */
  private int verbatimDepth = -1;

  /** A text that isn't needed passes as it is, unless it follows one that is. */
  TextStage(Leaves needed) {
    super(needed);
    this.needed = needed;
  }

  /** Returns what to put in the place of some prose. */
  abstract Iterable<? extends Event> rewrite(Event.Text text);

  /** Hears of each event other than a text, after the prose before it is rewritten. */
  void notice(Event event) {}

  @Override
  protected final void accept(Event event) {
    if (event instanceof Event.Text text) {
      if (run.isEmpty() && !needed.includes(text)) {
        emit(text);
      } else if (text.length() > 0) {
        run.add(text);
      }
      return;
    }
    if (!run.isEmpty()) {
      rewriteRun();
    }
    if (verbatimDepth < 0 && event instanceof Event.Start start && holdsNoProse(start.tag())) {
      verbatimDepth = openTags().size();
    } else if (event instanceof Event.End && openTags().size() <= verbatimDepth) {
      verbatimDepth = -1;
    }
    notice(event);
    emit(event);
  }

  @Override
  protected final void endDocument() {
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
    if (verbatimDepth >= 0) {
      emit(text);
      return;
    }
    for (Event event : rewrite(text)) {
      if (!(event instanceof Event.Text part && part.length() == 0)) {
        emit(event);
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
