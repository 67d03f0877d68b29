package io.pullmark.block;

import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Chars;
import io.pullmark.text.HtmlTags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HTML blocks (section 4.6). */
final class HtmlBlocks {
  private static final ElementNames RAW_TEXT_ELEMENTS =
      new ElementNames("pre script style textarea");
  private static final ElementNames BLOCK_ELEMENTS =
      new ElementNames(
          """
          address article aside base basefont blockquote body caption center col colgroup dd \
          details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 \
          h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu menuitem nav \
          noframes ol optgroup option p param search section summary table tbody td tfoot th \
          thead title tr track ul\
          """);

  // What ends a block, by its start condition. Every such string ends in '>'.
  private static final List<String> RAW_TEXT_ENDS =
      List.of("</pre>", "</script>", "</style>", "</textarea>");
  private static final List<String> COMMENT_END = List.of("-->");
  private static final List<String> INSTRUCTION_END = List.of("?>");
  private static final List<String> DECLARATION_END = List.of(">");
  private static final List<String> CDATA_END = List.of("]]>");
  private static final List<String> BLANK_LINE_ENDS = List.of();

  private final LeafText scratch;
  private final CharFinder closingAngles = new CharFinder('>');
  private List<String> ends = BLANK_LINE_ENDS;

  HtmlBlocks(LeafText scratch) {
    this.scratch = scratch;
  }

  /** Goes on with the block that another has open. */
  void resume(HtmlBlocks other) {
    ends = other.ends;
  }

  Started tryStart(Line line, OpenBlocks blocks) {
    List<String> found = endsOfBlockAt(line, blocks.takesLazyText());
    if (found == null) {
      return Started.NOTHING;
    }
    ends = found;
    blocks.openLeaf(Kind.HTML_BLOCK, line.position());
    tryContinue(line, blocks);
    return Started.LEAF;
  }

  /** Returns whether the open block runs up to a string, and not to the next blank line. */
  boolean hasEndMarker() {
    return !ends.isEmpty();
  }

  boolean tryContinue(Line line, OpenBlocks blocks) {
    if (line.isBlank() && !hasEndMarker()) {
      return false;
    }
    line.addVerbatimTo(blocks.tape());
    blocks.extendLeaf();
    if (hasEndMarker() && hasEnd(line)) {
      blocks.closeLeaf();
    }
    return true;
  }

  /** Returns the end of the whole lines before the next one that could end the block. */
  int plainLinesEnd(Chunk chunk, int from) {
    return hasEndMarker()
        ? CharFinder.lineStart(chunk.text(), from, closingAngles.find(chunk, from))
        : from;
  }

  /** Returns the strings that end the block that starts here, or null if none starts. */
  private @Nullable List<String> endsOfBlockAt(Line line, boolean afterParagraph) {
    int start = line.content();
    char second = line.charAt(start + 1);
    if (second == '?') {
      return INSTRUCTION_END;
    } else if (second != '!') {
      return endsOfElement(line, afterParagraph);
    } else if (line.text().startsWith("<!--", start)) {
      return COMMENT_END;
    } else if (line.text().startsWith("<![CDATA[", start)) {
      return CDATA_END;
    }
    return Chars.isAsciiLetter(line.charAt(start + 2)) ? DECLARATION_END : null;
  }

  private @Nullable List<String> endsOfElement(Line line, boolean afterParagraph) {
    boolean closing = line.charAt(line.content() + 1) == '/';
    int nameStart = line.content() + (closing ? 2 : 1);
    int nameEnd = nameStart;
    while (Chars.isAsciiLetterOrDigit(line.charAt(nameEnd))) {
      nameEnd++;
    }
    long name = ElementNames.key(line.text(), nameStart, nameEnd);
    char next = line.charAt(nameEnd);
    boolean delimited = next == '>' || Chars.isSpaceTabOrNewline(next);
    if (delimited && !closing && RAW_TEXT_ELEMENTS.contains(name)) {
      return RAW_TEXT_ENDS;
    }
    if ((delimited || line.text().startsWith("/>", nameEnd)) && BLOCK_ELEMENTS.contains(name)) {
      return BLANK_LINE_ENDS;
    }
    return !afterParagraph && isOneTag(line) ? BLANK_LINE_ENDS : null;
  }

  private boolean isOneTag(Line line) {
    int length = HtmlTags.scan(line.copyTo(scratch, line.content()), 0);
    return length > 0 && line.isBlankFrom(line.content() + length);
  }

  private boolean hasEnd(Line line) {
    int angle = closingAngles.find(line.chunk(), line.content());
    for (; angle < line.end(); angle = closingAngles.find(line.chunk(), angle + 1)) {
      if (endsAt(line.text(), angle)) {
        return true;
      }
    }
    return false;
  }

  private boolean endsAt(String text, int angle) {
    for (int i = 0; i < ends.size(); i++) {
      String end = ends.get(i);
      int start = angle + 1 - end.length();
      // Only an end tag has letters, and ignoring case is slow.
      if (end.charAt(0) != '<'
          ? text.startsWith(end, start)
          : text.regionMatches(true, start, end, 0, end.length())) {
        return true;
      }
    }
    return false;
  }
}
