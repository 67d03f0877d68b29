package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Fenced code blocks (section 4.5). */
final class FencedCode {
  private static final int MIN_FENCE = 3;
  private static final int RECENT_OPENINGS = 16;

  /** An opening fence's line as it is written, and its tag. */
  private record Opening(String written, Tag.CodeBlock tag) {}

  private final LeafText scratch;
  private final CharFinder backticks = new CharFinder('`');
  private final CharFinder tildes = new CharFinder('~');
  private char marker;
  private int length;
  private int indent;

  /** Recent opening fences, each in the slot of its length. Most are like an earlier one. */
  private final @Nullable Opening[] recent = new Opening[RECENT_OPENINGS];

  FencedCode(LeafText scratch) {
    this.scratch = scratch;
  }

  /** Goes on with the block that another has open. */
  void resume(FencedCode other) {
    marker = other.marker;
    length = other.length;
    indent = other.indent;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    int slot = (line.end() - line.content()) % RECENT_OPENINGS;
    Opening opening = recent[slot];
    if (opening == null || !line.restIs(opening.written())) {
      opening = readOpening(line);
      if (opening == null) {
        return Started.NOTHING;
      }
      recent[slot] = opening;
    }
    marker = line.first();
    length = opening.tag().fence().length();
    indent = line.indent();
    blocks.tape().setTag(blocks.openLeaf(Kind.FENCED_CODE, line.content()), opening.tag());
    return Started.LEAF;
  }

  private @Nullable Opening readOpening(Line line) {
    int run = line.runLength();
    if (run < MIN_FENCE) {
      return null;
    }
    char[] chars = line.copyTo(scratch, line.content());
    int infoStart = Chars.skipSpacesAndTabs(chars, run);
    int infoEnd = Chars.trimEnd(chars, infoStart, scratch.length());
    if (line.first() == '`' && Chars.indexOf(chars, '`', infoStart, infoEnd) < infoEnd) {
      return null;
    }
    String written = scratch.substring(0, scratch.length());
    String info = Escapes.resolve(chars, infoStart, infoEnd);
    return new Opening(written, new Tag.CodeBlock(written.substring(0, run), info));
  }

  /** Takes the line, as code or as the closing fence. */
  void takeLine(Line line, OpenBlocks blocks) {
    if (isClosingFence(line)) {
      blocks.closeLeafHere(Kind.FENCED_CODE);
    } else {
      line.skipIndent(indent);
      line.addVerbatimTo(blocks.tape());
      blocks.extendLeaf();
    }
  }

  /** Returns the end of the whole lines before the next one that has the fence's char twice. */
  int plainLinesEnd(Chunk chunk, int from) {
    if (indent > 0) {
      return from;
    }
    CharFinder markers = marker == '`' ? backticks : tildes;
    String text = chunk.text();
    int at = markers.find(chunk, from);
    while (at + 1 < text.length() && text.charAt(at + 1) != marker) {
      at = markers.find(chunk, at + 1);
    }
    return CharFinder.lineStart(text, from, at);
  }

  /** Returns the LF of a line that is a closing fence and nothing else, or NO_MATCH. */
  int bareCloserEnd(String text, int lineStart) {
    int end = lineStart;
    while (end < text.length() && text.charAt(end) == marker) {
      end++;
    }
    boolean closes = end - lineStart >= length && end < text.length() && text.charAt(end) == '\n';
    return closes ? end : Chars.NO_MATCH;
  }

  private boolean isClosingFence(Line line) {
    if (line.first() != marker || line.isIndented()) {
      return false;
    }
    int run = line.runLength();
    return run >= length && line.isBlankFrom(line.content() + run);
  }
}
