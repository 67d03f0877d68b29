package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an {@link HtmlWriter} is in its document. The renderer keeps it up to date whatever the
 * writer overrides. An element is part of the state during both its start and its end method. The
 * lists are read-only views that change as the writer moves on.
 */
public final class HtmlState {
  final List<Tag.ListBlock> lists = new ArrayList<>();
  final List<Integer> itemNumbers = new ArrayList<>();
  final List<Tag.Link> links = new ArrayList<>();
  final List<Tag.Heading> headings = new ArrayList<>();

  final ElementIds ids = new ElementIds();
  @Nullable Event event;
  List<Tag.Alignment> alignments = List.of();
  int tableRow = -1;
  int tableColumn = -1;
  boolean inTableHead;
  boolean inHeading;
  Tag.@Nullable CodeBlock codeBlock;
  int codeLinesBefore;
  int openFootnotes;
  int openNavigations;

  /** The attributes that wait for the link or image inside them. */
  private @Nullable LinkAttributes linkAttributes;

  HtmlState() {}

  /** {@return the span of the event being written} */
  public Span span() {
    return event == null ? Span.NONE : event.span();
  }

  /** {@return the open lists, from the outermost} */
  public List<Tag.ListBlock> lists() {
    return Collections.unmodifiableList(lists);
  }

  /**
   * {@return the number of the current item in each of the {@link #lists()}} Bullets count from 1.
   * Before a list's first item it is one less than the list's start.
   */
  public List<Integer> itemNumbers() {
    return Collections.unmodifiableList(itemNumbers);
  }

  /** {@return the open links, from the outermost} An autolink can stand inside another link. */
  public List<Tag.Link> links() {
    return Collections.unmodifiableList(links);
  }

  /**
   * {@return the headings of the sections that the writer is in, from the outermost} A heading
   * stays until one of the same or a higher rank starts.
   */
  public List<Tag.Heading> headings() {
    return Collections.unmodifiableList(headings);
  }

  /** {@return whether the writer is inside a heading} */
  public boolean inHeading() {
    return inHeading;
  }

  /** {@return whether the writer is inside a code block} */
  public boolean inCodeBlock() {
    return codeBlock != null;
  }

  /** {@return whether the writer is inside the definition of a footnote} */
  public boolean inFootnote() {
    return openFootnotes > 0;
  }

  /** {@return whether the writer is inside the head of a table} */
  public boolean inTableHead() {
    return inTableHead;
  }

  /** {@return the row of the table: 0 is the head's, and -1 is before it or outside a table} */
  public int tableRow() {
    return tableRow;
  }

  /** {@return the column of the table, from 0; -1 before a row's first cell or outside a table} */
  public int tableColumn() {
    return tableColumn;
  }

  /** {@return the alignments of the table's columns; empty outside a table} */
  public List<Tag.Alignment> alignments() {
    return alignments;
  }

  /**
   * {@return the number of a footnote} Footnotes are numbered from 1, in the order in which their
   * numbers are first asked for.
   *
   * @param label the label of a footnote's reference or definition
   */
  public int footnoteNumber(String label) {
    return ids.footnoteNumber(label);
  }

  /**
   * {@return the id of a footnote, without the id prefix} It is the label, unless a heading already
   * has that id.
   *
   * @param label the label of a footnote's reference or definition
   */
  public String footnoteId(String label) {
    return ids.ofFootnote(label);
  }

  void enterLink(Tag.Link link) {
    links.add(link);
    if (openNavigations > 0 && link.destination().startsWith("#")) {
      ids.claim(link.destination().substring(1)); // A table of contents names headings early.
    }
  }

  /** Counts the start or the end of a custom element. */
  void passCustom(Tag.Custom custom, int depthChange) {
    if (custom instanceof LinkAttributes attributes) {
      linkAttributes = depthChange > 0 ? attributes : null;
    } else if (custom.element().equals("nav")) {
      openNavigations += depthChange;
    }
  }

  @Nullable LinkAttributes takeLinkAttributes() {
    LinkAttributes taken = linkAttributes;
    linkAttributes = null;
    return taken;
  }

  void enterHeading(Tag.Heading heading) {
    while (!headings.isEmpty() && headings.get(headings.size() - 1).level() >= heading.level()) {
      headings.remove(headings.size() - 1);
    }
    headings.add(heading);
    inHeading = true;
  }

  void enterList(Tag.ListBlock list) {
    lists.add(list);
    itemNumbers.add(list.start() - 1);
  }

  void enterItem() {
    int last = itemNumbers.size() - 1;
    if (last >= 0) {
      itemNumbers.set(last, itemNumbers.get(last) + 1);
    }
  }

  void leaveList() {
    removeLast(lists);
    removeLast(itemNumbers);
  }

  void leaveLink() {
    removeLast(links);
  }

  void leaveTable() {
    alignments = List.of();
    tableRow = -1;
    tableColumn = -1;
  }

  /** A pipeline may have dropped a start and kept its end, which is no reason to fail. */
  private static void removeLast(List<?> stack) {
    if (!stack.isEmpty()) {
      stack.remove(stack.size() - 1);
    }
  }
}
