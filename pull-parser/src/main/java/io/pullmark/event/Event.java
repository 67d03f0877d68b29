package io.pullmark.event;

import io.pullmark.text.Slice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step through a document: the {@link Start} or {@link End} of an element, or a leaf such as
 * {@link Text}. Events are immutable values, and stay valid after the iterator has moved on.
 *
 * <p>In what the parser emits, starts and ends balance, no {@code Text} is empty, and no two follow
 * each other.
 */
public sealed interface Event {
  /**
   * {@return where the event stands in the source} It is {@link Span#NONE} unless the parser was
   * built with {@code sourceSpans(true)}. A start and its end both cover the whole element.
   */
  Span span();

  /**
   * The start of an element.
   *
   * @param tag the element
   * @param span where it stands in the source
   */
  record Start(Tag tag, Span span) implements Event {
    /** Checks for null. */
    public Start {
      Objects.requireNonNull(tag, "tag");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param tag the element
     */
    public Start(Tag tag) {
      this(tag, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("Start", tag, span);
    }
  }

  /**
   * The end of an element.
   *
   * @param tag the element: the same tag as on its {@link Start}
   * @param span where it stands in the source
   */
  record End(Tag tag, Span span) implements Event {
    /** Checks for null. */
    public End {
      Objects.requireNonNull(tag, "tag");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param tag the element: the same tag as on its {@link Start}
     */
    public End(Tag tag) {
      this(tag, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("End", tag, span);
    }
  }

  /**
   * Literal text, with escapes and entities resolved. Inside a code block or front matter it is the
   * whole content, each line ended by {@code \n}.
   *
   * <p>This is a class and not a record because the parser's texts are views of the source: no
   * string is made until {@link #text()} asks for one, and the source stays in memory while the
   * event does.
   */
  final class Text implements Event {
    private final String source;
    private final int start;
    private final int end;
    private final boolean plain;
    private final boolean fromParser;
    private final long @Nullable [] offsets;
    private final Span span;

    /**
     * Creates the event without a span.
     *
     * @param text the text; later changes to it have no effect
     */
    public Text(CharSequence text) {
      this(text, Span.NONE);
    }

    /**
     * Creates the event.
     *
     * @param text the text; later changes to it have no effect
     * @param span where it stands in the source
     */
    public Text(CharSequence text, Span span) {
      this(
          text instanceof Slice view ? view : Slice.of(text.toString()),
          span,
          text instanceof Slice);
    }

    private Text(Slice slice, Span span, boolean fromParser) {
      this.source = slice.source();
      this.start = slice.start();
      this.end = slice.end();
      this.plain = slice.plain();
      this.fromParser = fromParser;
      this.offsets = slice.offsets();
      this.span = Objects.requireNonNull(span, "span");
    }

    /** {@return the text} Each call may copy it, so keep the result if you need it twice. */
    public String text() {
      return source.substring(start, end);
    }

    @Override
    public Span span() {
      return span;
    }

    /** {@return the length of {@link #text()}, without making it} */
    public int length() {
      return end - start;
    }

    /**
     * {@return a part of this text, with its own span} For the parser's inline texts that span is
     * exact, even after escapes and entities; for others it lies within this one.
     *
     * @param from the index of the first char
     * @param to the index after the last char
     */
    public Text subText(int from, int to) {
      Objects.checkFromToIndex(from, to, length());
      Span part = span.isNone() ? span : new Span(offset(from), offset(to));
      return new Text(new Slice(source, start + from, start + to, plain, offsets), part, false);
    }

    private long offset(int index) {
      if (offsets != null) {
        return offsets[start + index];
      }
      return index == length() ? span.end() : Math.min(span.start() + index, span.end());
    }

    /**
     * Copies {@link #text()} into an array, without making it.
     *
     * @param target an array with room for {@link #length()} chars
     * @param offset where in the array the first char goes
     */
    public void copyTo(char[] target, int offset) {
      source.getChars(start, end, target, offset);
    }

    /**
     * {@return whether the text is known to hold none of {@code & < > " \}} If so, a writer can
     * copy it without escaping, and a filter needn't search it for commands. False says nothing,
     * and the hint takes no part in equality.
     */
    public boolean isPlain() {
      return plain;
    }

    /** Returns whether the parser made it, and not of a code block's lines, which end in an LF. */
    boolean isParsedInline() {
      return fromParser && (end == start || source.charAt(end - 1) != '\n');
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Text that
          && span.equals(that.span)
          && length() == that.length()
          && source.regionMatches(start, that.source, that.start, length());
    }

    @Override
    public int hashCode() {
      return 31 * text().hashCode() + span.hashCode();
    }

    @Override
    public String toString() {
      return Descriptions.of("Text", text(), span);
    }
  }

  /**
   * A code span.
   *
   * @param code what stands between the backticks, with line endings as spaces
   * @param span where it stands in the source
   */
  record Code(String code, Span span) implements Event {
    /** Checks for null. */
    public Code {
      Objects.requireNonNull(code, "code");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param code what stands between the backticks, with line endings as spaces
     */
    public Code(String code) {
      this(code, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("Code", code, span);
    }
  }

  /**
   * Maths between single dollar signs.
   *
   * @param tex the formula as written
   * @param span where it stands in the source
   */
  record InlineMath(String tex, Span span) implements Event {
    /** Checks for null. */
    public InlineMath {
      Objects.requireNonNull(tex, "tex");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param tex the formula as written
     */
    public InlineMath(String tex) {
      this(tex, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("InlineMath", tex, span);
    }
  }

  /**
   * Maths between double dollar signs.
   *
   * @param tex the formula as written
   * @param span where it stands in the source
   */
  record DisplayMath(String tex, Span span) implements Event {
    /** Checks for null. */
    public DisplayMath {
      Objects.requireNonNull(tex, "tex");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param tex the formula as written
     */
    public DisplayMath(String tex) {
      this(tex, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("DisplayMath", tex, span);
    }
  }

  /**
   * The content of a {@link Tag.HtmlBlock}.
   *
   * @param html the raw HTML, each line ended by {@code \n}
   * @param span where it stands in the source
   */
  record Html(String html, Span span) implements Event {
    /** Checks for null. */
    public Html {
      Objects.requireNonNull(html, "html");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param html the raw HTML, each line ended by {@code \n}
     */
    public Html(String html) {
      this(html, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("Html", html, span);
    }
  }

  /**
   * One HTML tag, comment or declaration within a line of text.
   *
   * @param html the raw HTML
   * @param span where it stands in the source
   */
  record InlineHtml(String html, Span span) implements Event {
    /** Checks for null. */
    public InlineHtml {
      Objects.requireNonNull(html, "html");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param html the raw HTML
     */
    public InlineHtml(String html) {
      this(html, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("InlineHtml", html, span);
    }
  }

  /**
   * A reference to a {@link Tag.FootnoteDefinition}.
   *
   * @param label the label, spelt as in the definition
   * @param span where it stands in the source
   */
  record FootnoteReference(String label, Span span) implements Event {
    /** Checks for null. */
    public FootnoteReference {
      Objects.requireNonNull(label, "label");
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param label the label, spelt as in the definition
     */
    public FootnoteReference(String label) {
      this(label, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("FootnoteReference", label, span);
    }
  }

  /**
   * A line ending inside a paragraph or heading.
   *
   * @param span where it stands in the source
   */
  record SoftBreak(Span span) implements Event {
    /** Checks for null. */
    public SoftBreak {
      Objects.requireNonNull(span, "span");
    }

    /** Creates the event without a span. */
    public SoftBreak() {
      this(Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("SoftBreak", span);
    }
  }

  /**
   * A line ending after two spaces or a backslash.
   *
   * @param span where it stands in the source
   */
  record HardBreak(Span span) implements Event {
    /** Checks for null. */
    public HardBreak {
      Objects.requireNonNull(span, "span");
    }

    /** Creates the event without a span. */
    public HardBreak() {
      this(Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("HardBreak", span);
    }
  }

  /**
   * A thematic break.
   *
   * @param span where it stands in the source
   */
  record Rule(Span span) implements Event {
    /** Checks for null. */
    public Rule {
      Objects.requireNonNull(span, "span");
    }

    /** Creates the event without a span. */
    public Rule() {
      this(Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("Rule", span);
    }
  }

  /**
   * The check box that opens a task list item.
   *
   * @param checked whether it is ticked
   * @param span where it stands in the source
   */
  record TaskListMarker(boolean checked, Span span) implements Event {
    /** Checks for null. */
    public TaskListMarker {
      Objects.requireNonNull(span, "span");
    }

    /**
     * Creates the event without a span.
     *
     * @param checked whether it is ticked
     */
    public TaskListMarker(boolean checked) {
      this(checked, Span.NONE);
    }

    @Override
    public String toString() {
      return Descriptions.of("TaskListMarker", checked, span);
    }
  }
}
