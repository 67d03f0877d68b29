package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Small filters, and the helpers that make a filter of a function. For one that keeps state or
 * looks ahead, extend {@link Stage}.
 */
public final class Filters {
  private static final Leaves ALL_TEXT =
      Leaves.all().withoutSoftBreaks().withoutCode().withoutHtml();
  private static final Leaves SOFT_BREAKS = Leaves.all().withoutText().withoutCode().withoutHtml();

  private Filters() {}

  /**
   * {@return a filter that rewrites prose} It joins adjacent texts first, and leaves code, maths,
   * raw HTML, front matter and the URLs shown by autolinks alone.
   *
   * @param rewriter gives balanced events to put in a text's place; {@link Event.Text#subText} cuts
   *     a text and keeps its spans
   */
  public static EventFilter rewriteText(
      Function<? super Event.Text, ? extends Iterable<? extends Event>> rewriter) {
    Objects.requireNonNull(rewriter, "rewriter");
    return EventFilter.of(
        () ->
            new TextStage(ALL_TEXT) {
              @Override
              Iterable<? extends Event> rewrite(Event.Text text) {
                return rewriter.apply(text);
              }
            });
  }

  /**
   * {@return a filter that replaces whole elements} It holds back only the chosen ones, and
   * replaces inner ones before those around them.
   *
   * @param chosen true for the tags of the elements to replace
   * @param replacer is given an element's start and the events inside it, and gives balanced events
   *     to put in its place, as {@link #wrap} makes them
   */
  public static EventFilter replaceElements(
      Predicate<? super Tag> chosen,
      BiFunction<? super Event.Start, ? super List<Event>, ? extends Iterable<? extends Event>>
          replacer) {
    Objects.requireNonNull(chosen, "chosen");
    Objects.requireNonNull(replacer, "replacer");
    return EventFilter.of(
        () ->
            new ElementStage() {
              @Override
              boolean isChosen(Tag tag) {
                return chosen.test(tag);
              }

              @Override
              void replace(Event.Start start, List<Event> children) {
                for (Event event : replacer.apply(start, Collections.unmodifiableList(children))) {
                  pass(event);
                }
              }
            });
  }

  /**
   * {@return a filter that changes tags, and holds nothing back}
   *
   * @param mapper is called once for each element, and gives the tag for both its start and its end
   */
  public static EventFilter replaceTags(UnaryOperator<Tag> mapper) {
    Objects.requireNonNull(mapper, "mapper");
    return EventFilter.of(() -> new TagStage(mapper));
  }

  /**
   * {@return a new list of an element's events: its start, its content and its end}
   *
   * @param tag the element
   * @param span the span of its start and end
   * @param content the events inside it
   */
  public static List<Event> wrap(Tag tag, Span span, List<? extends Event> content) {
    List<Event> events = new ArrayList<>(content.size() + 2);
    events.add(new Event.Start(tag, span));
    events.addAll(content);
    events.add(new Event.End(tag, span));
    return events;
  }

  /**
   * {@return a filter that changes where links lead}
   *
   * @param rewriter is given each destination, and gives the new one
   */
  public static EventFilter rewriteLinks(UnaryOperator<String> rewriter) {
    Objects.requireNonNull(rewriter, "rewriter");
    return replaceTags(
        tag ->
            tag instanceof Tag.Link link
                ? link.withDestination(rewriter.apply(link.destination()))
                : rewriteHtml(tag, "a", "href", rewriter));
  }

  /**
   * {@return a filter that changes where images come from}
   *
   * @param rewriter is given each destination, and gives the new one
   */
  public static EventFilter rewriteImages(UnaryOperator<String> rewriter) {
    Objects.requireNonNull(rewriter, "rewriter");
    return replaceTags(
        tag ->
            tag instanceof Tag.Image image
                ? image.withDestination(rewriter.apply(image.destination()))
                : rewriteHtml(tag, "img", "src", rewriter));
  }

  private static Tag rewriteHtml(
      Tag tag, String element, String attribute, UnaryOperator<String> rewriter) {
    return tag instanceof AllowedHtmlFilter.Element html && html.element().equals(element)
        ? html.withChanged(attribute, rewriter)
        : tag;
  }

  /** {@return a filter that makes each soft break a hard one} */
  public static EventFilter hardBreaks() {
    return EventFilter.of(
        () ->
            new Stage(SOFT_BREAKS) {
              @Override
              protected void accept(Event event) {
                emit(event instanceof Event.SoftBreak ? new Event.HardBreak(event.span()) : event);
              }
            });
  }

  /** {@return a filter that joins adjacent texts and drops empty ones} */
  public static EventFilter mergeText() {
    return rewriteText(List::of);
  }

  /**
   * {@return a filter that changes nothing, and checks that each end has the tag of its start} Put
   * it after your own filter in a test. Pulling its events throws an {@link IllegalStateException}
   * that names the first event without a partner.
   */
  public static EventFilter checkBalance() {
    return EventFilter.of(BalanceStage::new);
  }
}
