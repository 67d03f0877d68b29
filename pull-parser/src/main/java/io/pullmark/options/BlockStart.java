package io.pullmark.options;

import io.pullmark.event.Tag;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BlockSyntax} found on a line: the element that it makes, and how that goes on. A
 * block that is never closed ends with the quote, item or document that holds it. Immutable.
 *
 * <p>A custom tag must say that it {@linkplain Tag#isBlock() is a block}. Each method throws {@link
 * IllegalArgumentException} for a tag that doesn't fit.
 */
public final class BlockStart {
  /** How a block goes on after its first line. */
  public enum Body {
    /** It doesn't. */
    NONE,
    /** As raw lines, up to a closing line. */
    RAW,
    /** As Markdown, up to a closing line. */
    MARKDOWN,
    /** As Markdown, for as long as the lines are blank or indented. */
    INDENTED
  }

  /**
   * An element made of a part of the first line, which is read as inline Markdown.
   *
   * @param tag the element
   * @param start the index in the line of its first char
   * @param end the index after its last char
   */
  public record Part(Tag tag, int start, int end) {}

  private final Body body;
  private final Tag tag;
  private final Predicate<String> closer;
  private final int indent;
  private final @Nullable Part part;

  private BlockStart(
      Body body, Tag tag, Predicate<String> closer, int indent, @Nullable Part part) {
    this.body = body;
    this.tag = tag;
    this.closer = Objects.requireNonNull(closer, "closer");
    this.indent = indent;
    this.part = part;
  }

  /**
   * {@return a block of one line, with no content}
   *
   * @param tag the element
   */
  public static BlockStart line(Tag.Custom tag) {
    return line(tag, 0, 0);
  }

  /**
   * {@return a block of one line, a part of which is its content, as inline Markdown}
   *
   * @param tag the element
   * @param start the index in the line of the content's first char
   * @param end the index after its last char
   */
  public static BlockStart line(Tag.Custom tag, int start, int end) {
    return new BlockStart(
        Body.NONE, fitting(tag, false), line -> false, 0, new Part(tag, start, end));
  }

  /**
   * {@return a block whose content is one text: the lines up to a closing line, as they are}
   *
   * @param tag a custom tag or a {@link Tag.CodeBlock}
   * @param closer is shown each later line without the spaces around it, and is true for the last
   */
  public static BlockStart rawUntil(Tag tag, Predicate<String> closer) {
    return new BlockStart(Body.RAW, fitting(tag, tag instanceof Tag.CodeBlock), closer, 0, null);
  }

  /**
   * {@return a block whose content is the Markdown up to a closing line} A line in fenced code
   * closes nothing, and an inner block's closer is asked before an outer one's.
   *
   * @param tag a custom tag, a {@link Tag.BlockQuote} or a {@link Tag.Container}
   * @param closer is shown later lines without the spaces around them, and is true for the last
   */
  public static BlockStart markdownUntil(Tag tag, Predicate<String> closer) {
    return new BlockStart(Body.MARKDOWN, fitting(tag, holdsBlocks(tag)), closer, 0, null);
  }

  /**
   * {@return a block whose content is the Markdown that is indented under it}
   *
   * @param tag a custom tag, a {@link Tag.BlockQuote} or a {@link Tag.Container}
   * @param columns by how much, at least 1
   */
  public static BlockStart indented(Tag tag, int columns) {
    if (columns < 1) {
      throw new IllegalArgumentException("the indent must be at least 1, not " + columns);
    }
    return new BlockStart(
        Body.INDENTED, fitting(tag, holdsBlocks(tag)), line -> false, columns, null);
  }

  /**
   * {@return this block of Markdown, with a part of its first line as its first child}
   *
   * @param title a custom tag or a {@link Tag.BlockQuoteTitle}
   * @param start the index in the line of the title's first char
   * @param end the index after its last char
   * @throws IllegalStateException if the block's body isn't Markdown
   */
  public BlockStart withTitle(Tag title, int start, int end) {
    if (body != Body.MARKDOWN && body != Body.INDENTED) {
      throw new IllegalStateException("only a block of Markdown can have a title");
    }
    Part part = new Part(fitting(title, title instanceof Tag.BlockQuoteTitle), start, end);
    return new BlockStart(body, tag, closer, indent, part);
  }

  /** {@return how the block goes on} */
  public Body body() {
    return body;
  }

  /** {@return the element} */
  public Tag tag() {
    return tag;
  }

  /**
   * {@return whether a line closes the block}
   *
   * @param line the line, without the spaces around it
   */
  public boolean isClosedBy(String line) {
    return closer.test(line);
  }

  /** {@return the columns by which an {@link Body#INDENTED} body is indented; otherwise 0} */
  public int indent() {
    return indent;
  }

  /** {@return the content of a block of one line, or the title of another} */
  public Optional<Part> part() {
    return Optional.ofNullable(part);
  }

  private static boolean holdsBlocks(Tag tag) {
    return tag instanceof Tag.BlockQuote || tag instanceof Tag.Container;
  }

  private static Tag fitting(Tag tag, boolean fitsAsBuiltIn) {
    if (!tag.isBlock()) {
      throw new IllegalArgumentException(tag + " is no block; its isBlock() must return true");
    } else if (!fitsAsBuiltIn && !(tag instanceof Tag.Custom)) {
      throw new IllegalArgumentException(tag + " can't have such content; use a Tag.Custom");
    }
    return tag;
  }
}
