package io.pullmark.filter.html;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stack of open elements, Markdown's and HTML's together. All events leave through it, so they
 * balance. The <em>scope</em> is the HTML elements above the innermost of Markdown's.
 */
final class OpenElements {
  /** Bounds every search, and keeps well below the depth at which browsers flatten a tree. */
  private static final int MAX_HTML_DEPTH = 100;

  private final ElementFactory factory;
  private final Consumer<Event> out;
  private final List<OpenElement> stack = new ArrayList<>();
  private final List<OpenElement> html = new ArrayList<>();

  /** Whitespace that is written only if more of the same line of text follows. */
  private @Nullable Event space;

  private boolean atBlockEdge = true;

  OpenElements(ElementFactory factory, Consumer<Event> out) {
    this.factory = factory;
    this.out = out;
    stack.add(new OpenElement(new Event.Start(new Tag.BlockQuote()), "")); // The document.
  }

  OpenElement top() {
    return stack.get(stack.size() - 1);
  }

  boolean isFull() {
    return html.size() >= MAX_HTML_DEPTH;
  }

  /** Returns the innermost element of Markdown's. */
  OpenElement markdown() {
    int at = stack.size() - 1;
    while (stack.get(at).isHtml()) {
      at--;
    }
    return stack.get(at);
  }

  /** Returns the innermost element in scope that passes a test. */
  @Nullable OpenElement inScope(Predicate<OpenElement> test) {
    for (int at = stack.size() - 1; stack.get(at).isHtml(); at--) {
      if (test.test(stack.get(at))) {
        return stack.get(at);
      }
    }
    return null;
  }

  /** Returns the innermost HTML element that passes a test, in scope or not. */
  @Nullable OpenElement anywhere(Predicate<OpenElement> test) {
    for (int at = html.size() - 1; at >= 0; at--) {
      if (test.test(html.get(at))) {
        return html.get(at);
      }
    }
    return null;
  }

  boolean isInPre() {
    return anywhere(element -> element.name.equals("pre")) != null;
  }

  boolean isAtBlockEdge() {
    return atBlockEdge;
  }

  void openHtml(String name, Map<String, String> attributes, Span span, boolean fromBlock) {
    boolean isBlock = fromBlock && ElementKinds.isBlock(name) && !isInPre();
    OpenElement element =
        new OpenElement(new Event.Start(factory.create(name, attributes, isBlock), span), name);
    element.fromBlock = fromBlock;
    open(element);
    html.add(element);
  }

  void open(OpenElement element) {
    write(element.start, element.isBlock());
    element.written = true;
    stack.add(element);
  }

  /** Adds an element without writing its start. */
  void push(OpenElement element) {
    stack.add(element);
  }

  /** Ends the paragraph at the top for now. More text starts it again. */
  void interruptParagraph() {
    OpenElement paragraph = top();
    writeEnd(paragraph);
    paragraph.waiting = true;
    paragraph.lostHtml = true;
  }

  void noteDropped() {
    top().lostHtml = true;
  }

  void closeTop() {
    OpenElement element = top();
    if (element.waiting && !element.lostHtml) {
      startWaiting();
    }
    writeEnd(element);
    stack.remove(stack.size() - 1);
    top().lostHtml |= element.lostHtml;
    if (element.isHtml()) {
      html.remove(html.size() - 1);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two elements may be alike.
  void closeAbove(OpenElement element) {
    while (top() != element) {
      closeTop();
    }
  }

  void close(OpenElement element) {
    closeAbove(element);
    closeTop();
  }

  /** Closes every element in scope that passes a test, with all that is open in it. */
  void closeEach(Predicate<OpenElement> test) {
    for (OpenElement found = inScope(test); found != null; found = inScope(test)) {
      close(found);
    }
  }

  /** Closes the innermost element of Markdown's, unless that is the document. */
  void closeMarkdown() {
    closeAbove(markdown());
    if (stack.size() > 1) {
      closeTop();
    }
  }

  void closeAll() {
    closeAbove(stack.get(0));
  }

  void holdSpace(Event whitespace) {
    if (!atBlockEdge && space == null) {
      space = whitespace;
    }
  }

  void write(Event event, boolean isBlockEdge) {
    if (!isBlockEdge) {
      startWaiting();
      writeSpace();
    }
    space = null;
    atBlockEdge = isBlockEdge;
    out.accept(event);
  }

  private void writeSpace() {
    if (space != null) {
      out.accept(space);
      space = null;
    }
  }

  /** Each element that is passed here stops waiting, so the search stays linear. */
  private void startWaiting() {
    int first = stack.size();
    while (stack.get(first - 1).waiting) {
      first--;
    }
    for (int at = first; at < stack.size(); at++) {
      OpenElement element = stack.get(at);
      element.waiting = false;
      element.written = true;
      atBlockEdge = element.isBlock();
      if (atBlockEdge) {
        space = null;
      }
      writeSpace();
      out.accept(element.start);
    }
  }

  private void writeEnd(OpenElement element) {
    if (element.written) {
      element.written = false;
      write(new Event.End(element.start.tag(), element.start.span()), element.isBlock());
    }
  }
}
