package io.pullmark.html;

import io.pullmark.event.Event;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tags, and holds the attributes that wait for the next one. Names are trusted here. */
final class Markup {
  private final Output out;
  private final HtmlState state;
  private final HtmlConfig.Builder settings;

  /** Whether the settings may add attributes to any tag. */
  private final boolean decorates;

  private final PendingAttributes attributes = new PendingAttributes();

  /** Only the first tag of an event gets its position. */
  private @Nullable Event positioned;

  Markup(Output out, HtmlState state, HtmlConfig.Builder settings) {
    this.out = out;
    this.state = state;
    this.settings = settings;
    this.decorates = settings.sourceSpans || !settings.attributes.isEmpty();
  }

  /** Returns whether the settings add attributes to start tags. */
  boolean decorates() {
    return decorates;
  }

  /** Adds an attribute for the next tag. */
  void attribute(String name, String value) {
    attributes.add(name, value);
  }

  /** Forgets the attributes that no tag took, so that they don't land on a later element. */
  void dropAttributes() {
    if (!attributes.isEmpty()) {
      attributes.clear();
    }
  }

  void startTag(HtmlElement element) {
    if (!attributes.isEmpty() || decorates) {
      startTag(element.tagName);
    } else {
      out.write(element.startTag);
    }
  }

  void startTag(String element) {
    openTag(element);
    out.write('>');
  }

  void voidTag(String element) {
    openTag(element);
    out.write(settings.xhtml ? " />" : ">");
  }

  void endTag(HtmlElement element) {
    out.write(element.endTag);
  }

  void endTag(String element) {
    out.write("</");
    out.write(element);
    out.write('>');
  }

  void textElement(HtmlElement element, String text) {
    startTag(element);
    out.writeEscaped(text);
    endTag(element);
  }

  /** Starts a new line, unless the output is compact or at the start of one. */
  void line() {
    if (!settings.compact && out.lastChar() != '\n') {
      out.write('\n');
    }
  }

  /** Starts an element whose content is inline, on a line of its own. */
  void startBlock(HtmlElement element) {
    line();
    startTag(element);
  }

  void endBlock(HtmlElement element) {
    endTag(element);
    lineAfterTag();
  }

  /** Starts an element whose content is blocks, and whose tags have lines of their own. */
  void startContainer(HtmlElement element) {
    startBlock(element);
    lineAfterTag();
  }

  void endContainer(HtmlElement element) {
    line();
    endBlock(element);
  }

  private void lineAfterTag() {
    if (!settings.compact) {
      out.write('\n');
    }
  }

  private void openTag(String element) {
    out.write('<');
    out.write(element);
    if (decorates) {
      decorate(element);
    }
    attributes.moveTo(out);
  }

  private void decorate(String element) {
    settings.attributes.getOrDefault(element, Map.of()).forEach(this::attribute);
    Event event = state.event;
    if (settings.sourceSpans
        && event != null
        && event != positioned
        && !event.span().isNone()
        && !(event instanceof Event.Text || event instanceof Event.End)) {
      positioned = event;
      attribute("data-source-start", Long.toString(event.span().start()));
      attribute("data-source-end", Long.toString(event.span().end()));
    }
  }
}
