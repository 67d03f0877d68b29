package io.pullmark.convert.blocks;

import io.pullmark.convert.blocks.PrefixedLineWriter.Tail;
import io.pullmark.convert.inlines.InlineWriter;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LinkDefinitionWriter;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.convert.syntax.RawHtmlTags;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import java.util.List;
import java.util.regex.Pattern;

/** Writes leaf blocks. */
final class LeafWriter {
  private static final Pattern KIND = Pattern.compile("\\[![^\\]]*+\\](?![(\\[])");

  private final boolean mayHaveKinds;
  private final boolean mayHaveFrontMatter;
  private final PrefixedLineWriter lines;
  private final LinkDefinitionWriter definitions;
  private final InlineWriter inlines;
  private final HeadingWriter headings;

  LeafWriter(
      TargetDialect dialect,
      PrefixedLineWriter lines,
      LinkDefinitionWriter definitions,
      InlineWriter inlines) {
    this.mayHaveKinds = dialect.mayHave(Extension.BLOCK_QUOTE_KINDS);
    this.mayHaveFrontMatter = dialect.mayHave(Extension.FRONT_MATTER);
    this.lines = lines;
    this.definitions = definitions;
    this.inlines = inlines;
    this.headings = new HeadingWriter(dialect, inlines);
  }

  static boolean isLeaf(Tag tag) {
    return tag instanceof Tag.Paragraph
        || tag instanceof Tag.Heading
        || tag instanceof Tag.CodeBlock
        || tag instanceof Tag.HtmlBlock
        || tag instanceof Tag.Table
        || tag instanceof Tag.Metadata
        || tag instanceof Tag.DefinitionTerm
        || tag instanceof Tag.BlockQuoteTitle
        || (tag instanceof Tag.Custom custom && RawHtmlTags.holdsRawText(custom));
  }

  void write(Subtree block, OpenContainer parent) {
    Tag tag = block.tag();
    if (tag == null) {
      writeRule(parent);
    } else if (tag instanceof Tag.Heading heading) {
      writeHeading(heading, block.content(), parent);
    } else if (tag instanceof Tag.CodeBlock code) {
      writeCode(code, block.literal(), parent);
    } else if (tag instanceof Tag.HtmlBlock) {
      writeHtml(block.literal(), parent);
    } else if (tag instanceof Tag.Table table) {
      lines.write(TableWriter.markdown(table, block, inlines));
    } else if (tag instanceof Tag.Metadata metadata) {
      String delimiter = metadata.format() == Tag.MetadataFormat.YAML ? "---" : "+++";
      lines.write(delimiter + "\n" + LiteralSpelling.terminated(block.literal()) + delimiter);
    } else if (tag instanceof Tag.Custom custom) {
      lines.write(
          RawHtmlTags.open(custom)
              + RawHtmlTags.escape(block.literal())
              + RawHtmlTags.close(custom));
    } else {
      writeText(inlines.write(block.content(), placeIn(parent)), Tail.PARAGRAPH);
    }
  }

  /**
   * Gives a marker that is due a line of its own, since indentation there would count as part of
   * it. Where that line can't be blank, it gets a definition.
   */
  void endMarkerLine(OpenContainer parent) {
    if (!lines.isMarkerDue() || parent.tag instanceof Tag.BlockQuote) {
      return;
    }
    if (parent.needsFirstLine) {
      lines.write(definitions.spacer(), Tail.PARAGRAPH);
    } else {
      lines.writeMarkers();
    }
  }

  /**
   * Hyphens could underline a paragraph or open front matter; they or stars could join a bullet.
   */
  private void writeRule(OpenContainer parent) {
    boolean atStart = parent.tag == null && parent.previous == null;
    boolean stars = parent.tight || (atStart && mayHaveFrontMatter);
    lines.write(lines.isMarkerDue() ? "___" : stars ? "***" : "---");
  }

  private void writeHeading(Tag.Heading heading, List<Event> content, OpenContainer parent) {
    boolean afterText =
        parent.tight
            && parent.previous != null
            && (parent.previousTag() instanceof Tag.Table || lines.endsInUnquotedParagraph());
    if (HeadingWriter.needsUnderline(heading, content) && !afterText) {
      if (parent.previous != null) {
        lines.endParagraph();
      }
      writeText(headings.setext(heading, content), Tail.NOTHING);
    } else {
      lines.write(headings.atx(heading, content));
    }
  }

  /** A tag that would start an HTML block stays inline if its line continues a definition. */
  private void writeText(String markdown, Tail tail) {
    if (mayHaveKinds && lines.startsQuote() && KIND.matcher(markdown).lookingAt()) {
      lines.write(""); // Only a quote's first line can give it a kind.
    }
    if (markdown.startsWith("<") && ParserQueries.startsHtmlBlock(markdown)) {
      lines.write(definitions.spacer());
      lines.write(CodeBlockWriter.INDENT + markdown, tail);
    } else {
      lines.write(markdown, tail);
    }
  }

  private void writeCode(Tag.CodeBlock code, String content, OpenContainer parent) {
    boolean indentIsFree =
        parent.previous == null
            ? !(parent.tag instanceof Tag.FootnoteDefinition)
                && !(parent.tag instanceof Tag.Item && CodeBlockWriter.mayJoinBullet(content))
                && !parent.padded
            : !parent.takesIndentedLines()
                && !(parent.afterIndentedCode && parent.previousTag() instanceof Tag.CodeBlock)
                && !(parent.tight && lines.endsInParagraph());
    parent.afterIndentedCode = indentIsFree && CodeBlockWriter.canIndent(code, content);
    lines.write(
        parent.afterIndentedCode
            ? CodeBlockWriter.indented(content)
            : CodeBlockWriter.fenced(code, content));
  }

  private void writeHtml(String html, OpenContainer parent) {
    if (lines.isMarkerDue() && Chars.isSpaceOrTab(html.charAt(0))) {
      endMarkerLine(parent);
      if (parent.needsFirstLine && !ParserQueries.interruptsParagraph(html)) {
        parent.hasBlankLine |= lines.blank();
      }
    }
    lines.write(
        IndentedHtml.at(lines.column(), html),
        ParserQueries.leavesHtmlOpen(html) ? Tail.OPEN_HTML : Tail.NOTHING);
  }

  private static InlineContext placeIn(OpenContainer parent) {
    if (parent.tag instanceof Tag.DefinitionList) {
      return InlineContext.AFTER_TERM;
    } else if (parent.previous != null) {
      Tag before = parent.previousTag();
      boolean mayBeDetails =
          before instanceof Tag.Paragraph || before instanceof Tag.DefinitionList;
      return mayBeDetails ? InlineContext.AFTER_TERM : InlineContext.PARAGRAPH;
    } else if (parent.tag instanceof Tag.Item) {
      return InlineContext.ITEM_START;
    }
    return parent.tag instanceof Tag.BlockQuote
        ? InlineContext.QUOTE_START
        : InlineContext.PARAGRAPH;
  }
}
