package io.pullmark.html;

import io.pullmark.push.Bypass;

/** Writes the leaves that come as ranges, where the settings leave nothing to decide about them. */
final class RangeWriter extends Bypass {
  private final Output out;
  private final Markup markup;

  RangeWriter(Output out, Markup markup, HtmlConfig.Builder settings) {
    this.out = out;
    this.markup = markup;
    need(settings.softBreaksAsHard ? SOFT_BREAKS : NOTHING);
    need(markup.decorates() ? CODE | HTML : NOTHING);
    need(settings.rawHtml == HtmlConfig.RawHtml.PASS ? NOTHING : HTML);
  }

  @Override
  public void text(char[] chars, int start, int end, boolean plain) {
    if (plain) {
      out.write(chars, start, end);
    } else {
      out.writeEscaped(chars, start, end);
    }
  }

  @Override
  public void code(char[] chars, int start, int end, boolean plain) {
    out.writeLiteral("<code>");
    text(chars, start, end, plain);
    out.writeLiteral("</code>");
  }

  @Override
  public void html(String source, int start, int end) {
    RawHtmlWriter.startBlock(source.charAt(start), markup, out);
    out.write(source, start, end);
  }
}
