package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.event.Tag.MetadataFormat;
import io.pullmark.source.Chunk;
import io.pullmark.text.Chars;

/**
 * Metadata blocks, which stand at the top level between {@code ---} or {@code +++} lines.
 *
 * <p>One is opened on trial, since it counts only if it is closed. If the source ends first, its
 * lines are scanned again. That happens at most once for each delimiter: any later opener would
 * have closed it. Front matter at the start may be refused later than its first line, and is then
 * scanned again too, but a document has only one start.
 */
final class FrontMatter implements TrialBlock {
  private static final int DELIMITER_LENGTH = 3;

  private final Chunk openerChunk;
  private final char marker;
  private final long contentOffset;
  private final boolean atStart;

  /** Whether it may be empty or start with a blank line, as {@code FRONT_MATTER} allows. */
  private final boolean mayStartBlank;

  private boolean startsBlank;
  private boolean afterBlank;
  private boolean hasText;
  private boolean hasKey;
  private boolean refused;

  private FrontMatter(Line opener, boolean mayStartBlank) {
    this.openerChunk = opener.chunk();
    this.marker = opener.first();
    this.atStart = opener.isFirst();
    this.mayStartBlank = mayStartBlank;
    this.contentOffset = opener.offset(opener.end() + openerChunk.lineEndingLength(opener.end()));
  }

  static boolean startsAt(Line line, OpenBlocks blocks) {
    return line.contentOffset() == line.startOffset()
        && isDelimiter(line)
        && blocks.parentDepth() == 0
        && blocks.leafKind() != Kind.PARAGRAPH
        && !(blocks.leafKind() == Kind.TABLE && blocks.allMatched());
  }

  static FrontMatter open(Line line, OpenBlocks blocks, boolean mayStartBlank) {
    MetadataFormat format = line.first() == '-' ? MetadataFormat.YAML : MetadataFormat.TOML;
    blocks.tape().setTag(blocks.openLeaf(Kind.METADATA, line.content()), new Tag.Metadata(format));
    return new FrontMatter(line, mayStartBlank);
  }

  /** Takes the line, which may close the block or refuse it. */
  void takeLine(Line line, OpenBlocks blocks) {
    boolean closes =
        (line.first() == marker || (marker == '-' && line.first() == '.'))
            && line.indent() == 0
            && isDelimiter(line);
    if (line.startOffset() == contentOffset) {
      refused = !mayStartBlank && (closes || line.isBlank() || !(atStart || startsWithKey(line)));
      startsBlank = line.isBlank();
    }
    if (mayStartBlank && !hasKey) {
      refused = readsAsSection(line, closes);
    }
    if (closes && !refused) {
      blocks.closeLeafHere(Kind.METADATA);
    } else {
      line.addVerbatimTo(blocks.tape());
    }
  }

  /**
   * Authors put blank lines beside thematic breaks. With one at either end, only a key tells front
   * matter from a section between two breaks. A comment can't: it looks just like a heading.
   */
  private boolean readsAsSection(Line line, boolean closes) {
    if (closes) {
      return hasText && (startsBlank || afterBlank);
    }
    afterBlank = line.isBlank();
    hasText |= !afterBlank;
    boolean mayHoldKey = !afterBlank && line.first() != '#';
    hasKey = mayHoldKey && holdsKey(line);
    return startsBlank && mayHoldKey && !hasKey;
  }

  @Override
  public boolean isRefused() {
    return refused;
  }

  /** Makes the opener what CommonMark says it is. */
  @Override
  public long giveUp(OpenBlocks blocks) {
    Tape tape = blocks.tape();
    int leaf = blocks.leaf();
    tape.remove(leaf + 1, tape.size());
    if (marker == '-') {
      tape.setEnd(leaf, tape.start(leaf) + DELIMITER_LENGTH);
      blocks.changeLeaf(Kind.THEMATIC_BREAK);
      blocks.closeLeaf();
    } else {
      tape.addLine(openerChunk, tape.start(leaf), tape.end(leaf), 0);
      blocks.changeLeaf(Kind.PARAGRAPH);
      blocks.container(0).previousChild = Container.NO_RECORD; // It is finished, and takes no term.
    }
    return contentOffset;
  }

  /** Further down, only a key tells metadata from a section between two thematic breaks. */
  private boolean startsWithKey(Line line) {
    int at = line.content();
    while (Character.isLetterOrDigit(line.charAt(at)) || "_-.".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    return at > line.content() && endsKey(line, line.skipSpacesAndTabs(at));
  }

  /** At the start a key may be quoted or hold spaces, and TOML may open with a table. */
  private boolean holdsKey(Line line) {
    int at = line.content();
    while (at < line.end() && !endsKey(line, at)) {
      at++;
    }
    return at < line.end() || line.first() == (marker == '-' ? '{' : '[');
  }

  /** YAML wants whitespace after the colon, which is what tells a key from a URL's scheme. */
  private boolean endsKey(Line line, int at) {
    return marker == '-'
        ? line.charAt(at) == ':' && Chars.isSpaceTabOrNewline(line.charAt(at + 1))
        : line.charAt(at) == '=';
  }

  private static boolean isDelimiter(Line line) {
    return line.runLength() == DELIMITER_LENGTH
        && line.isBlankFrom(line.content() + DELIMITER_LENGTH);
  }
}
