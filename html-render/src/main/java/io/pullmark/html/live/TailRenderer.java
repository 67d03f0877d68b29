package io.pullmark.html.live;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders the end of a live page, without the events whose HTML is fixed.
 *
 * <p>Writers and filters have state that can't be copied. So each tail is rendered as a document of
 * its own, after a {@link TailContext}, whose HTML is then left out. HTML is fixed only if a trial
 * shows that the rest comes out the same without the events behind it. A writer or a filter that
 * needs a whole element at once thus gets it, at the price of a longer tail.
 */
public final class TailRenderer {
  /** The HTML of the page from an index on. */
  public record Tail(int start, String html) {}

  /** Renders a document whose first code block goes on from some earlier lines. */
  public interface PartRenderer {
    String render(Iterator<Event> events, int codeLinesBefore);
  }

  /** A tail shorter than this isn't worth a trial. */
  private static final int MIN_TRIAL_CHARS = 512;

  private final PartRenderer renderer;
  private final @Nullable EventFilter filter;

  /** The settled events whose HTML isn't fixed yet. */
  private final List<Event> unfixed = new ArrayList<>();

  private TailContext context = new TailContext();
  private int fixedChars;

  /** Which earlier elements the context is given with, and the HTML that it then makes. */
  private int topics;

  private String contextHtml = "";
  private int nextTrialAt = MIN_TRIAL_CHARS;
  private int cost;

  public TailRenderer(PartRenderer renderer, @Nullable EventFilter filter) {
    this.renderer = renderer;
    this.filter = filter;
  }

  /** Returns about how many chars the next tail will have, with its context. */
  public int cost() {
    return cost;
  }

  /** Returns the new end of the page, or null if the fixed HTML has turned out to be wrong. */
  public @Nullable Tail render(List<Event> settled, List<Event> preview) {
    unfixed.addAll(settled);
    int wanted = topics | topicsOf(settled) | topicsOf(preview);
    String html = renderAfter(context, wanted, unfixed, preview);
    if (wanted != topics && fixedChars > 0) {
      contextHtml = contextHtml(context, wanted, html);
    }
    topics = wanted;
    if (!html.startsWith(contextHtml)) {
      return null;
    }
    Tail tail = new Tail(fixedChars, html.substring(contextHtml.length()));
    cost = html.length();
    if (!unfixed.isEmpty()
        && tail.html().length() >= nextTrialAt
        && !tryToFix(tail.html(), preview)) {
      nextTrialAt = tail.html().length() + tail.html().length() / 4; // Failures stay linear.
    }
    return tail;
  }

  private boolean tryToFix(String tail, List<Event> preview) {
    TailContext next = context.after(unfixed);
    int nextTopics = topicsOf(preview);
    String html = renderAfter(next, nextTopics, List.of(), preview);
    String nextContextHtml = contextHtml(next, nextTopics, html);
    int rest = html.length() - nextContextHtml.length();
    if (rest == 0
        || !tail.regionMatches(tail.length() - rest, html, nextContextHtml.length(), rest)) {
      return false;
    }
    fixedChars += tail.length() - rest;
    unfixed.clear();
    context = next;
    topics = nextTopics;
    contextHtml = nextContextHtml;
    nextTrialAt = rest + MIN_TRIAL_CHARS;
    cost = html.length();
    return true;
  }

  /** A filter may write something for earlier footnotes and raw HTML after any tail. */
  private int topicsOf(List<Event> events) {
    return TailContext.topicsOf(events)
        | (filter == null ? 0 : TailContext.FOOTNOTES | TailContext.RAW_HTML);
  }

  /**
   * Returns the start of some HTML that is a context's own: the whole tags that it makes alone too.
   */
  private String contextHtml(TailContext of, int withTopics, String html) {
    String alone = renderAfter(of, withTopics, List.of(), of.ends());
    int end = 0;
    while (end < Math.min(html.length(), alone.length()) && html.charAt(end) == alone.charAt(end)) {
      end++;
    }
    while (end > 0 && html.charAt(end - 1) != '>' && html.charAt(end - 1) != '\n') {
      end--;
    }
    return html.substring(0, end);
  }

  private String renderAfter(
      TailContext before, int withTopics, List<Event> first, List<Event> second) {
    List<Event> events = before.events(withTopics);
    events.addAll(first);
    events.addAll(second);
    Iterator<Event> whole = tidied(events).iterator();
    return renderer.render(
        filter == null ? whole : Events.from(whole).through(filter), before.codeLines());
  }

  /**
   * Makes events as a parser would give them. Texts that settled apart are joined, so that a
   * highlighter sees as much code as there is. An end repeats its start, whose span may have grown.
   */
  private static List<Event> tidied(List<Event> events) {
    List<Event> tidy = new ArrayList<>(events.size());
    Deque<Event.Start> open = new ArrayDeque<>();
    for (int at = 0; at < events.size(); at++) {
      Event event = events.get(at);
      if (event instanceof Event.Start start) {
        open.push(start);
      } else if (event instanceof Event.End) {
        Event.Start start = open.pop();
        event = new Event.End(start.tag(), start.span());
      } else if (event instanceof Event.Text first && events.get(at + 1) instanceof Event.Text) {
        StringBuilder joined = new StringBuilder(first.text());
        for (; events.get(at + 1) instanceof Event.Text next; at++) {
          joined.append(next.text());
        }
        event = new Event.Text(joined, first.span());
      }
      tidy.add(event);
    }
    return tidy;
  }
}
