package io.pullmark.block;

import io.pullmark.text.Chars;

/** ATX and setext headings (sections 4.2 and 4.3). */
final class Headings {
  private static final int MAX_LEVEL = 6;

  private Headings() {}

  /**
   * With heading attributes on, trailing tabs are content, so the heading reaches the line's end.
   */
  static Started tryAtx(Line line, OpenBlocks blocks, boolean keepTabs) {
    int level = line.runLength();
    int afterHashes = line.content() + level;
    if (level > MAX_LEVEL || !Chars.isSpaceTabOrNewline(line.charAt(afterHashes))) {
      return Started.NOTHING;
    }
    int heading = blocks.openLeaf(Kind.ATX_HEADING, line.content());
    blocks.tape().setNumber(heading, level);
    line.addTo(blocks.tape(), line.skipSpacesAndTabs(afterHashes));
    if (keepTabs) {
      blocks.closeLeaf();
    } else {
      blocks.closeLeafHere(Kind.ATX_HEADING);
    }
    return Started.LEAF;
  }

  /** Turns the open paragraph into a heading, if this line underlines it. */
  static Started trySetext(Line line, OpenBlocks blocks) {
    if (!blocks.inParagraph() || !line.isBlankFrom(line.content() + line.runLength())) {
      return Started.NOTHING;
    }
    if (!blocks.takeDefinitions()) {
      blocks.markLineDependent(); // A lone hyphen is now text, where alone it would be an item.
      return Started.NOTHING;
    }
    blocks.tape().setNumber(blocks.leaf(), line.first() == '=' ? 1 : 2);
    blocks.closeLeafHere(Kind.SETEXT_HEADING);
    return Started.LEAF;
  }
}
