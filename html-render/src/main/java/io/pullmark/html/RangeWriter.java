package io.pullmark.html;

import io.pullmark.shortcut.LeafKinds;
import io.pullmark.shortcut.Shortcut;

/** Writes the leaves that come as ranges, where the settings leave nothing to decide about them. */
final class RangeWriter extends Shortcut {
  private final Output out;
  private final Markup markup;

  RangeWriter(HtmlWriter writer) {
    super(new LeafKinds(WriterNeeds.of(writer.getClass()) | neededBySettings(writer)));
    this.out = writer.out;
    this.markup = writer.markup;
  }

  private static int neededBySettings(HtmlWriter writer) {
    return (writer.settings.softBreaksAsHard ? LeafKinds.SOFT_BREAKS : 0)
        | (writer.markup.decorates() ? LeafKinds.CODE | LeafKinds.HTML : 0)
        | (writer.settings.rawHtml == HtmlConfig.RawHtml.PASS ? 0 : LeafKinds.HTML);
  }

  @Override
  protected boolean hasRoomFor(int chars) {
    return out.canKeep((long) chars * Escaping.MAX_GROWTH + "<code></code>".length());
  }

  @Override
  protected void writeText(char[] chars, int start, int end, boolean plain) {
    if (plain) {
      out.write(chars, start, end);
    } else {
      out.writeEscaped(chars, start, end);
    }
  }

  @Override
  protected void writeCode(char[] chars, int start, int end, boolean plain) {
    out.writeLiteral("<code>");
    writeText(chars, start, end, plain);
    out.writeLiteral("</code>");
  }

  @Override
  protected void writeHtml(String source, int start, int end) {
    RawHtmlWriter.startBlock(source.charAt(start), markup, out);
    out.write(source, start, end);
  }
}
