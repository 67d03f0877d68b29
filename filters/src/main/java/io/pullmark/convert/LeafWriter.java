package io.pullmark.convert;

import io.pullmark.convert.Lines.Tail;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import java.util.List;
import java.util.regex.Pattern;

/** Writes leaf blocks. */
final class LeafWriter {
  private static final Pattern KIND = Pattern.compile("\\[![^\\]]*+](?![(\\[])");

  private final boolean mayHaveKinds;
  private final boolean mayHaveFrontMatter;
  private final Lines lines;
  private final Definitions definitions;
  private final InlineWriter inlines;
  private final Headings headings;

  LeafWriter(Dialect dialect, Lines lines, Definitions definitions, InlineWriter inlines) {
    this.mayHaveKinds = dialect.mayHave(Extension.BLOCK_QUOTE_KINDS);
    this.mayHaveFrontMatter = dialect.mayHave(Extension.FRONT_MATTER);
    this.lines = lines;
    this.definitions = definitions;
    this.inlines = inlines;
    this.headings = new Headings(dialect, inlines);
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
        || (tag instanceof Tag.Custom custom && RawTags.holdsRawText(custom));
  }

  void write(Node block, Parent parent) {
    Tag tag = Blocks.tagOf(block);
    if (tag == null) {
      writeRule(parent);
    } else if (tag instanceof Tag.Heading heading) {
      writeHeading(heading, Blocks.childrenOf(block), parent);
    } else if (tag instanceof Tag.CodeBlock code) {
      writeCode(code, Blocks.literal(block), parent);
    } else if (tag instanceof Tag.HtmlBlock) {
      writeHtml(Blocks.literal(block), parent);
    } else if (tag instanceof Tag.Table table) {
      lines.write(Tables.markdown(table, block, inlines));
    } else if (tag instanceof Tag.Metadata metadata) {
      String delimiter = metadata.format() == Tag.MetadataFormat.YAML ? "---" : "+++";
      lines.write(delimiter + "\n" + CodeBlocks.terminated(Blocks.literal(block)) + delimiter);
    } else if (tag instanceof Tag.Custom custom) {
      lines.write(
          RawTags.open(custom) + RawTags.escape(Blocks.literal(block)) + RawTags.close(custom));
    } else {
      writeText(inlines.write(Blocks.childrenOf(block), placeIn(parent)), Tail.PARAGRAPH);
    }
  }

  /**
   * Gives a marker that is due a line of its own, since indentation there would count as part of
   * it. Where that line can't be blank, it gets a definition.
   */
  void endMarkerLine(Parent parent) {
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
  private void writeRule(Parent parent) {
    boolean atStart = parent.tag == null && parent.previous == null;
    boolean stars = parent.tight || (atStart && mayHaveFrontMatter);
    lines.write(lines.isMarkerDue() ? "___" : stars ? "***" : "---");
  }

  private void writeHeading(Tag.Heading heading, List<Node> content, Parent parent) {
    boolean afterText =
        parent.tight
            && parent.previous != null
            && (parent.previousTag() instanceof Tag.Table || lines.endsInUnquotedParagraph());
    if (Headings.needsUnderline(heading, content) && !afterText) {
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
    if (markdown.startsWith("<") && Probes.startsHtmlBlock(markdown)) {
      lines.write(definitions.spacer());
      lines.write(CodeBlocks.INDENT + markdown, tail);
    } else {
      lines.write(markdown, tail);
    }
  }

  private void writeCode(Tag.CodeBlock code, String content, Parent parent) {
    boolean indentIsFree =
        parent.previous == null
            ? !(parent.tag instanceof Tag.FootnoteDefinition)
                && !(parent.tag instanceof Tag.Item && CodeBlocks.mayJoinBullet(content))
                && !parent.padded
            : !parent.takesIndentedLines()
                && !(parent.afterIndentedCode && parent.previousTag() instanceof Tag.CodeBlock)
                && !(parent.tight && lines.endsInParagraph());
    parent.afterIndentedCode = indentIsFree && CodeBlocks.canIndent(code, content);
    lines.write(
        parent.afterIndentedCode ? CodeBlocks.indented(content) : CodeBlocks.fenced(code, content));
  }

  private void writeHtml(String html, Parent parent) {
    if (lines.isMarkerDue() && Characters.isSpaceOrTab(html.charAt(0))) {
      endMarkerLine(parent);
      if (parent.needsFirstLine && !Probes.interruptsParagraph(html)) {
        parent.hasBlankLine |= lines.blank();
      }
    }
    lines.write(
        IndentedHtml.at(lines.column(), html),
        Probes.htmlEnd(html) == Probes.HtmlEnd.NEVER ? Tail.OPEN_HTML : Tail.NOTHING);
  }

  private static Place placeIn(Parent parent) {
    if (parent.tag instanceof Tag.DefinitionList) {
      return Place.AFTER_TERM;
    } else if (parent.previous != null) {
      Tag before = parent.previousTag();
      boolean mayBeDetails =
          before instanceof Tag.Paragraph || before instanceof Tag.DefinitionList;
      return mayBeDetails ? Place.AFTER_TERM : Place.PARAGRAPH;
    } else if (parent.tag instanceof Tag.Item) {
      return Place.ITEM_START;
    }
    return parent.tag instanceof Tag.BlockQuote ? Place.QUOTE_START : Place.PARAGRAPH;
  }
}
