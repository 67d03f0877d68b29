package io.pullmark.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element that has content, between an {@link Event.Start} and an {@link Event.End}. Tags are
 * immutable values. A string that the source doesn't give is empty, never null.
 */
public sealed interface Tag {
  /** {@return whether the element is a block, as a paragraph or a table cell is, and not inline} */
  default boolean isBlock() {
    return !(this instanceof Emphasis
        || this instanceof Strong
        || this instanceof Link
        || this instanceof Image
        || this instanceof Strikethrough
        || this instanceof Superscript
        || this instanceof Subscript
        || this instanceof Highlight);
  }

  /** A paragraph. The items of a tight list hold their text directly, without one. */
  record Paragraph() implements Tag {}

  /**
   * A heading.
   *
   * @param level from 1 to 6
   * @param id its id, as in <code>{#id}</code>
   * @param classes its classes, as in <code>{.class}</code>
   * @param attributes its other attributes in order, as in <code>{name=value}</code>
   */
  record Heading(int level, String id, List<String> classes, Map<String, String> attributes)
      implements Tag {
    /**
     * Copies the collections.
     *
     * @throws IllegalArgumentException if the level is not from 1 to 6
     */
    public Heading {
      if (level < 1 || level > 6) {
        throw new IllegalArgumentException("a heading's level is from 1 to 6, not " + level);
      }
      Objects.requireNonNull(id, "id");
      classes = List.copyOf(classes);
      attributes =
          attributes.isEmpty()
              ? Map.of()
              : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /**
     * Creates a heading without attributes.
     *
     * @param level from 1 to 6
     */
    public Heading(int level) {
      this(level, "", List.of(), Map.of());
    }

    /**
     * {@return this heading at another level}
     *
     * @param level from 1 to 6
     */
    public Heading withLevel(int level) {
      return new Heading(level, id, classes, attributes);
    }

    /**
     * {@return this heading with another id}
     *
     * @param id the id, or empty for none
     */
    public Heading withId(String id) {
      return new Heading(level, id, classes, attributes);
    }
  }

  /**
   * A block quote.
   *
   * @param kind what its marker made of it, or null for a plain quote
   * @param marker the marker that gave it a kind, as written: {@code [!NOTE]}
   */
  @SuppressWarnings("exports") // Users compile and run without the annotations.
  record BlockQuote(@Nullable BlockQuoteKind kind, String marker) implements Tag {
    /** Checks for null. */
    public BlockQuote {
      Objects.requireNonNull(marker, "marker");
    }

    /** Creates a plain quote. */
    public BlockQuote() {
      this(null, "");
    }
  }

  /**
   * The text after a block quote's marker. It is the first child of its quote.
   *
   * @param kind the kind of the quote
   */
  record BlockQuoteTitle(BlockQuoteKind kind) implements Tag {
    /** Checks for null. */
    public BlockQuoteTitle {
      Objects.requireNonNull(kind, "kind");
    }
  }

  /**
   * A code block. It holds one {@link Event.Text}, or nothing if it is empty.
   *
   * @param fence the opening run of backticks or tildes; empty for indented code
   * @param info what follows the fence, with escapes and entities resolved
   */
  record CodeBlock(String fence, String info) implements Tag {
    /** Checks for null. */
    public CodeBlock {
      Objects.requireNonNull(fence, "fence");
      Objects.requireNonNull(info, "info");
    }

    /** {@return whether the code stands between fences} */
    public boolean isFenced() {
      return !fence.isEmpty();
    }

    /** {@return the first word of the info string} */
    public String language() {
      int end = 0;
      while (end < info.length() && !Character.isWhitespace(info.charAt(end))) {
        end++;
      }
      return info.substring(0, end);
    }
  }

  /** A block of raw HTML. It holds one {@link Event.Html}. */
  record HtmlBlock() implements Tag {}

  /**
   * A list of {@link Item}s.
   *
   * @param start the number of the first item; 1 in a bullet list
   * @param marker the bullet ({@code - + *}), or what follows the numbers ({@code .} or {@code )})
   * @param tight whether no blank lines part its items, which then hold no {@link Paragraph}s
   */
  record ListBlock(int start, char marker, boolean tight) implements Tag {
    /**
     * Checks the marker.
     *
     * @throws IllegalArgumentException if Markdown has no such marker
     */
    public ListBlock {
      Markers.require(marker, "-+*.)");
    }

    /** {@return whether the items are numbered} */
    public boolean isOrdered() {
      return marker == '.' || marker == ')';
    }
  }

  /** An item of a {@link ListBlock}. */
  record Item() implements Tag {}

  /**
   * The text of a footnote, at the place where it is written.
   *
   * @param label what stands between {@code [^} and {@code ]}
   */
  record FootnoteDefinition(String label) implements Tag {
    /** Checks for null. */
    public FootnoteDefinition {
      Objects.requireNonNull(label, "label");
    }
  }

  /**
   * A list of {@link DefinitionTerm}s, each followed by its {@link DefinitionDetails}.
   *
   * @param tight whether the details hold their text directly, without {@link Paragraph}s
   */
  record DefinitionList(boolean tight) implements Tag {}

  /** A term of a {@link DefinitionList}. */
  record DefinitionTerm() implements Tag {}

  /** One definition of the {@link DefinitionTerm} before it. */
  record DefinitionDetails() implements Tag {}

  /**
   * A table: a {@link TableHead}, then a {@link TableBody}.
   *
   * @param alignments one for each column
   */
  record Table(List<Alignment> alignments) implements Tag {
    /** Copies the list. */
    public Table {
      alignments = List.copyOf(alignments);
    }
  }

  /** The head of a {@link Table}. It holds one {@link TableRow}. */
  record TableHead() implements Tag {}

  /** The other {@link TableRow}s of a {@link Table}; there may be none. */
  record TableBody() implements Tag {}

  /** A row, with one {@link TableCell} for each column of its table. */
  record TableRow() implements Tag {}

  /**
   * A cell of a {@link TableRow}.
   *
   * @param header whether it is in the table's head
   * @param alignment that of its column
   */
  record TableCell(boolean header, Alignment alignment) implements Tag {
    /** Checks for null. */
    public TableCell {
      Objects.requireNonNull(alignment, "alignment");
    }
  }

  /**
   * Front matter. It holds one {@link Event.Text}, which the parser doesn't interpret, or nothing
   * if it is empty.
   *
   * @param format what its delimiters say it is
   */
  record Metadata(MetadataFormat format) implements Tag {
    /** Checks for null. */
    public Metadata {
      Objects.requireNonNull(format, "format");
    }
  }

  /**
   * Blocks between {@code ::: name argument} and {@code :::}.
   *
   * @param name the first word after the colons
   * @param argument the rest of that line
   */
  record Container(String name, String argument) implements Tag {
    /** Checks for null. */
    public Container {
      Objects.requireNonNull(name, "name");
      Objects.requireNonNull(argument, "argument");
    }
  }

  /**
   * Emphasis.
   *
   * @param marker {@code *} or {@code _}
   */
  record Emphasis(char marker) implements Tag {
    /**
     * Checks the marker.
     *
     * @throws IllegalArgumentException if Markdown has no such marker
     */
    public Emphasis {
      Markers.require(marker, "*_");
    }

    /** Creates emphasis written with {@code *}. */
    public Emphasis() {
      this('*');
    }
  }

  /**
   * Strong emphasis.
   *
   * @param marker {@code *} or {@code _}
   */
  record Strong(char marker) implements Tag {
    /**
     * Checks the marker.
     *
     * @throws IllegalArgumentException if Markdown has no such marker
     */
    public Strong {
      Markers.require(marker, "*_");
    }

    /** Creates strong emphasis written with {@code *}. */
    public Strong() {
      this('*');
    }
  }

  /** {@code ~~Deleted~~} text. */
  record Strikethrough() implements Tag {}

  /** {@code ^Raised^} text. */
  record Superscript() implements Tag {}

  /** {@code ~Lowered~} text. */
  record Subscript() implements Tag {}

  /** {@code ==Marked==} text. */
  record Highlight() implements Tag {}

  /**
   * A link.
   *
   * @param type how it is written
   * @param destination its URL, with escapes and entities resolved but not percent-encoded; that of
   *     an e-mail address starts with {@code mailto:}
   * @param title its title
   * @param label the label of a reference link, as written
   * @param destinationSpan where the destination is written, without angle brackets; for a
   *     reference link, that is in the definition
   * @param titleSpan where the title is written, without its quotes
   */
  record Link(
      LinkType type,
      String destination,
      String title,
      String label,
      Span destinationSpan,
      Span titleSpan)
      implements Tag {
    /** Checks for null. */
    public Link {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(destination, "destination");
      Objects.requireNonNull(title, "title");
      Objects.requireNonNull(label, "label");
      Objects.requireNonNull(destinationSpan, "destinationSpan");
      Objects.requireNonNull(titleSpan, "titleSpan");
    }

    /**
     * Creates an inline link.
     *
     * @param destination its URL
     * @param title its title, or empty for none
     */
    public Link(String destination, String title) {
      this(LinkType.INLINE, destination, title, "", Span.NONE, Span.NONE);
    }

    /**
     * {@return this link with another destination}
     *
     * @param destination the URL
     */
    public Link withDestination(String destination) {
      return destination.equals(this.destination)
          ? this
          : new Link(type, destination, title, label, destinationSpan, titleSpan);
    }
  }

  /**
   * An image. Its content is its description, which HTML shows as the {@code alt} text.
   *
   * @param type how it is written
   * @param destination its URL, with escapes and entities resolved but not percent-encoded
   * @param title its title
   * @param label the label of a reference image, as written
   * @param destinationSpan where the destination is written, as for a {@link Link}
   * @param titleSpan where the title is written, without its quotes
   */
  record Image(
      LinkType type,
      String destination,
      String title,
      String label,
      Span destinationSpan,
      Span titleSpan)
      implements Tag {
    /** Checks for null. */
    public Image {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(destination, "destination");
      Objects.requireNonNull(title, "title");
      Objects.requireNonNull(label, "label");
      Objects.requireNonNull(destinationSpan, "destinationSpan");
      Objects.requireNonNull(titleSpan, "titleSpan");
    }

    /**
     * Creates an inline image.
     *
     * @param destination its URL
     * @param title its title, or empty for none
     */
    public Image(String destination, String title) {
      this(LinkType.INLINE, destination, title, "", Span.NONE, Span.NONE);
    }

    /**
     * {@return this image with another destination}
     *
     * @param destination the URL
     */
    public Image withDestination(String destination) {
      return destination.equals(this.destination)
          ? this
          : new Image(type, destination, title, label, destinationSpan, titleSpan);
    }
  }

  /**
   * An element of your own, or of a filter. Implement it with a record that carries your data. The
   * HTML writer checks its names and escapes its values, so it is the safe way to add markup.
   */
  non-sealed interface Custom extends Tag {
    /** {@return the name of the HTML element, such as {@code ins}} */
    String element();

    /** {@return the attributes of the element, unescaped; none by default} */
    default Map<String, String> attributes() {
      return Map.of();
    }

    /** {@return whether the element stands on lines of its own; false by default} */
    @Override
    default boolean isBlock() {
      return false;
    }
  }

  /** How a link or an image is written. */
  enum LinkType {
    /** {@code [text](destination "title")}. */
    INLINE,
    /** {@code [text][label]}. */
    REFERENCE,
    /** {@code [label][]}. */
    COLLAPSED,
    /** {@code [label]}. */
    SHORTCUT,
    /** {@code <https://example.com>}. */
    AUTOLINK,
    /** {@code <name@example.com>}. */
    EMAIL,
    /** {@code https://example.com} or {@code www.example.com}, without brackets. */
    BARE_URL,
    /** {@code name@example.com}, without brackets. */
    BARE_EMAIL,
    /** {@code [[page]]} or {@code [[page|text]]}. */
    WIKILINK
  }

  /** How a table's column is aligned. */
  enum Alignment {
    /** {@code ---}. */
    NONE,
    /** {@code :--}. */
    LEFT,
    /** {@code :-:}. */
    CENTER,
    /** {@code --:}. */
    RIGHT
  }

  /** The language of front matter. */
  enum MetadataFormat {
    /** Between {@code ---} lines. */
    YAML,
    /** Between {@code +++} lines. */
    TOML
  }
}
