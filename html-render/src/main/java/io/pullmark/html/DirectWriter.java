package io.pullmark.html;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.push.Receiver;

/**
 * Writes what the parser hands over as ranges, just as {@link HtmlWriter} would write its events.
 * That is right only if no method is overridden.
 */
final class DirectWriter implements Receiver {
  private final Dispatcher dispatcher;
  private final Markup markup;
  private final Output out;
  private final RawHtml rawHtml;

  DirectWriter(Dispatcher dispatcher, HtmlWriter writer) {
    this.dispatcher = dispatcher;
    this.markup = writer.markup;
    this.out = writer.out;
    this.rawHtml = writer.settings.rawHtml;
  }

  static boolean canStandInFor(HtmlWriter writer) {
    return writer.getClass() == HtmlWriter.class && !writer.settings.softBreaksAsHard;
  }

  @Override
  public void event(Event event) {
    dispatcher.accept(event);
  }

  @Override
  public void text(char[] chars, int start, int end, boolean plain) {
    if (dispatcher.gathersContent()) {
      event(new Event.Text(new String(chars, start, end - start)));
    } else if (plain) {
      out.write(chars, start, end);
    } else {
      out.writeEscaped(chars, start, end);
    }
  }

  @Override
  public void code(char[] chars, int start, int end, boolean plain) {
    if (dispatcher.gathersContent()) {
      text(chars, start, end, plain);
    } else {
      markup.startTag(Element.CODE);
      text(chars, start, end, plain);
      markup.endTag(Element.CODE);
    }
  }

  @Override
  public void htmlBlock(String source, int start, int end) {
    if (rawHtml == RawHtml.PASS) {
      RawHtmlWriter.startBlock(source.charAt(start), markup, out);
      out.write(source, start, end);
      dispatcher.flushIfBetweenBlocks();
    } else {
      Tag block = new Tag.HtmlBlock();
      event(new Event.Start(block));
      event(new Event.Html(source.substring(start, end)));
      event(new Event.End(block));
    }
  }
}
