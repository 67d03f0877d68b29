package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Events;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns <code>\ruby{base}{reading}</code> into ruby annotations. A {@code |} splits both into the
 * same number of groups; if only the reading is split, its parts go to the base's characters.
 * Malformed markup stays text. Immutable.
 */
public final class RubyFilter implements EventFilter {
  /** The elements that the filter emits. */
  public enum Part implements Tag.Custom {
    /** Holds pieces of the base, each followed by its reading. */
    RUBY("ruby"),
    /** A reading. */
    READING("rt"),
    /** A bracket around a reading, for where ruby can't be shown. */
    FALLBACK("rp");

    private final String element;

    Part(String element) {
      this.element = element;
    }

    @Override
    public String element() {
      return element;
    }
  }

  /**
   * Markup that was left as text.
   *
   * @param markup the text from the backslash up to where it went wrong
   * @param reason what is wrong with it
   * @param span where it stands in the source
   */
  public record Malformed(String markup, String reason, Span span) {}

  private static final Leaves TEXT_WITH_BACKSLASH = Leaves.none().withTextContaining("\\");

  private final String open;
  private final String close;
  private final Consumer<? super Malformed> listener;

  /** Creates a filter with the fallback brackets （ and ）. */
  public RubyFilter() {
    this("（", "）", malformed -> {});
  }

  private RubyFilter(String open, String close, Consumer<? super Malformed> listener) {
    this.open = Objects.requireNonNull(open, "open");
    this.close = Objects.requireNonNull(close, "close");
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  /**
   * {@return this filter with other fallback brackets}
   *
   * @param open what goes before a reading; empty for nothing
   * @param close what goes after it
   */
  public RubyFilter withBrackets(String open, String close) {
    return new RubyFilter(open, close, listener);
  }

  /**
   * {@return this filter with a listener}
   *
   * @param listener is told of each piece of malformed markup, on the thread that pulls the events
   */
  public RubyFilter withListener(Consumer<? super Malformed> listener) {
    return new RubyFilter(open, close, listener);
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return EventFilter.of(
            () ->
                new TextStage(TEXT_WITH_BACKSLASH) {
                  @Override
                  List<Event> rewrite(Event.Text text) {
                    return readMarkup(text);
                  }
                })
        .apply(events);
  }

  /**
   * {@return the events of a plain string, in which nothing but ruby is markup}
   *
   * @param text the string, which the spans refer to
   */
  public Events apply(String text) {
    return Events.of(new Event.Text(text, new Span(0, text.length()))).through(this);
  }

  private List<Event> readMarkup(Event.Text text) {
    String string = text.text();
    List<Event> events = new ArrayList<>();
    int copied = 0;
    for (int at = string.indexOf(RubyMarkup.COMMAND);
        at >= 0;
        at = string.indexOf(RubyMarkup.COMMAND, at + 1)) {
      RubyMarkup markup = RubyMarkup.read(string, at);
      Event.Text whole = text.subText(at, markup.end());
      if (markup.problem().isEmpty()) {
        events.add(text.subText(copied, at));
        events.addAll(Filters.wrap(Part.RUBY, whole.span(), annotate(text, markup)));
        copied = markup.end();
      } else {
        listener.accept(new Malformed(whole.text(), markup.problem(), whole.span()));
      }
    }
    events.add(text.subText(copied, text.length()));
    return events;
  }

  private List<Event> annotate(Event.Text text, RubyMarkup markup) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < markup.bases().size(); i++) {
      Event.Text reading = markup.readings().get(i).of(text);
      boolean bracketed = reading.length() > 0;
      events.add(markup.bases().get(i).of(text));
      addBracket(events, bracketed ? open : "", reading.span());
      events.addAll(Filters.wrap(Part.READING, reading.span(), List.of(reading)));
      addBracket(events, bracketed ? close : "", reading.span());
    }
    return events;
  }

  private static void addBracket(List<Event> events, String bracket, Span span) {
    if (!bracket.isEmpty()) {
      events.addAll(Filters.wrap(Part.FALLBACK, span, List.of(new Event.Text(bracket, span))));
    }
  }
}
