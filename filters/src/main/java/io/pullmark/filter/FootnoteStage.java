package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.Leaves;
import io.pullmark.event.Span;
import io.pullmark.event.Stage;
import io.pullmark.event.Tag;
import io.pullmark.filter.FootnoteFilter.BackLink;
import io.pullmark.filter.FootnoteFilter.Note;
import io.pullmark.filter.FootnoteFilter.Reference;
import io.pullmark.filter.FootnoteFilter.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The work of a {@link FootnoteFilter} on one document. */
final class FootnoteStage extends Stage {
  private static final Tag LIST = new Tag.ListBlock(1, '.', false);

  /** The arrow, with the selector that keeps it from being drawn as an emoji. */
  private static final String BACK = "↩\uFE0E";

  private static final class Footnote {
    final String label;
    List<Event> content = List.of();
    Span span = Span.NONE;
    boolean defined;
    int number;
    int uses;

    Footnote(String label) {
      this.label = label;
    }
  }

  private final Map<String, Footnote> byLabel = new HashMap<>();
  private final List<Footnote> defined = new ArrayList<>();
  private final List<Footnote> numbered = new ArrayList<>();

  FootnoteStage() {
    super(Leaves.none());
  }

  /** Takes a definition out of the events, before they come to this stage. */
  List<Event> take(Event.Start start, List<Event> content) {
    String label = ((Tag.FootnoteDefinition) start.tag()).label();
    // A second definition of a label is a footnote that nothing refers to.
    Footnote footnote = footnote(label).defined ? new Footnote(label) : footnote(label);
    footnote.defined = true;
    footnote.content = content;
    footnote.span = start.span();
    defined.add(footnote);
    return List.of();
  }

  @Override
  protected void accept(Event event) {
    if (event instanceof Event.FootnoteReference reference) {
      emitAll(link(reference));
    } else {
      emit(event);
    }
  }

  @Override
  protected void endDocument() {
    // Footnotes can refer to others, so all references are counted before any back link is made.
    int linked = linkContentFrom(0);
    for (Footnote unused : defined) {
      number(unused);
      linked = linkContentFrom(linked);
    }
    List<Event> notes = new ArrayList<>();
    for (Footnote footnote : numbered) {
      notes.addAll(
          Filters.wrap(
              new Note(footnote.number, footnote.label), footnote.span, withBackLinks(footnote)));
    }
    if (!notes.isEmpty()) {
      emitAll(Filters.wrap(new Section(), Span.NONE, Filters.wrap(LIST, Span.NONE, notes)));
    }
  }

  private int linkContentFrom(int first) {
    for (int i = first; i < numbered.size(); i++) {
      List<Event> linked = new ArrayList<>();
      for (Event event : numbered.get(i).content) {
        linked.addAll(
            event instanceof Event.FootnoteReference reference ? link(reference) : List.of(event));
      }
      numbered.get(i).content = linked;
    }
    return numbered.size();
  }

  private Footnote footnote(String label) {
    return byLabel.computeIfAbsent(label, Footnote::new);
  }

  private void number(Footnote footnote) {
    if (footnote.number == 0) {
      numbered.add(footnote);
      footnote.number = numbered.size();
    }
  }

  private List<Event> link(Event.FootnoteReference reference) {
    Footnote footnote = footnote(reference.label());
    number(footnote);
    footnote.uses++;
    Span span = reference.span();
    Tag link = new Tag.Link("#" + new Note(footnote.number, footnote.label).id(), "");
    List<Event> number = List.of(new Event.Text(Integer.toString(footnote.number), span));
    return Filters.wrap(
        new Reference(footnote.number, footnote.uses), span, Filters.wrap(link, span, number));
  }

  /** The links go at the end of the last paragraph, or else into one of their own. */
  private static List<Event> withBackLinks(Footnote footnote) {
    List<Event> links = new ArrayList<>();
    for (int use = 1; use <= footnote.uses; use++) {
      Event text = new Event.Text(use == 1 ? BACK : BACK + use);
      links.add(new Event.Text(" "));
      links.addAll(
          Filters.wrap(
              new BackLink(new Reference(footnote.number, use)), Span.NONE, List.of(text)));
    }
    List<Event> content = new ArrayList<>(footnote.content);
    int last = content.size() - 1;
    if (last >= 0
        && content.get(last) instanceof Event.End end
        && end.tag() instanceof Tag.Paragraph) {
      content.addAll(last, links);
    } else if (!links.isEmpty()) {
      content.addAll(Filters.wrap(new Tag.Paragraph(), Span.NONE, links.subList(1, links.size())));
    }
    return content;
  }
}
