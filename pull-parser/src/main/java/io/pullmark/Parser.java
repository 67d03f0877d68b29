package io.pullmark;

import io.pullmark.block.Admonitions;
import io.pullmark.engine.DefinitionPass;
import io.pullmark.engine.Engines;
import io.pullmark.engine.ParserSetup;
import io.pullmark.event.Events;
import io.pullmark.event.LinkDefinition;
import io.pullmark.event.Tag;
import io.pullmark.inline.InlineSyntax;
import io.pullmark.inline.InlineSyntax.CustomDelimiter;
import io.pullmark.inline.InlineSyntax.CustomScanner;
import io.pullmark.options.BlockSyntax;
import io.pullmark.options.Extension;
import io.pullmark.options.InlineScanner;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.source.BlockSyntaxes;
import io.pullmark.source.Settings;
import io.pullmark.source.Sources;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses Markdown into {@link Events}. A parser is immutable and thread-safe: build one and share
 * it.
 *
 * <p>Any text is valid Markdown. Pulling events throws only past one of the {@link Limits}, with a
 * {@link LimitExceededException}, or if the input can't be read, with an {@link
 * UncheckedIOException} such as {@link UndecodableInputException}.
 */
public final class Parser {
  private static final Parser COMMON_MARK = builder().build();

  private static final Parser GFM =
      builder()
          .enable(
              Extension.TABLES,
              Extension.STRIKETHROUGH,
              Extension.TASK_LISTS,
              Extension.AUTOLINKS,
              Extension.FOOTNOTES,
              Extension.BLOCK_QUOTE_KINDS)
          .build();

  private final ParserSetup setup;

  private final Engines engines;
  private final Builder recipe;

  private Parser(Builder recipe) {
    Settings settings =
        new Settings(
            recipe.extensions,
            recipe.spans,
            recipe.limits,
            recipe.callbacks,
            recipe.lateDefinitions,
            recipe.spillDirectory,
            recipe.extensions.contains(Extension.ADMONITIONS)
                ? recipe.blocks.with('!', Admonitions::open).with('?', Admonitions::open)
                : recipe.blocks);
    this.setup =
        new ParserSetup(settings, new InlineSyntax(settings, recipe.delimiters, recipe.scanners));
    this.engines = new Engines(setup);
    this.recipe = recipe;
  }

  /** {@return the parser for CommonMark 0.31.2, without extensions} */
  public static Parser commonMark() {
    return COMMON_MARK;
  }

  /**
   * {@return the parser for GitHub's Markdown} It has tables, strikethrough, task lists, bare
   * autolinks, footnotes and block quote kinds.
   */
  public static Parser gfm() {
    return GFM;
  }

  /**
   * {@return the parser for the replies of language models} It has the extensions of {@link
   * #gfm()}, strict and LaTeX maths, CJK emphasis and {@code <think>} blocks.
   */
  public static Parser chat() {
    return Chat.PARSER;
  }

  /** {@return a builder that starts as plain CommonMark} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts with this parser's settings} */
  public Builder toBuilder() {
    return new Builder(recipe);
  }

  /** {@return the extensions that are on} */
  public Set<Extension> extensions() {
    return Collections.unmodifiableSet(recipe.extensions);
  }

  /** {@return the callbacks, so that others can be put around them} */
  public ParserCallbacks callbacks() {
    return recipe.callbacks;
  }

  /**
   * {@return the events of a text, parsed as they are pulled}
   *
   * @param markdown the text; later changes to it have no effect
   */
  public Events parse(CharSequence markdown) {
    return engines.parse(markdown.toString());
  }

  /**
   * {@return the events of a reader, which is read as they are pulled} A block comes out as soon as
   * it is finished, unless it uses a label that isn't defined yet: then text is held back until the
   * definition or the end comes. See {@link Builder#lateDefinitions} and {@link Builder#spillTo}.
   *
   * @param markdown the text; closing it is left to you
   */
  public Events parse(Reader markdown) {
    return engines.parse(
        Sources.of(Objects.requireNonNull(markdown, "markdown"), setup.settings()));
  }

  /**
   * {@return the events of a stream} It is decoded as a {@linkplain #parse(Path) file} is, and read
   * as a {@linkplain #parse(Reader) reader} is.
   *
   * @param markdown the bytes; closing them is left to you
   */
  public Events parse(InputStream markdown) {
    return engines.parse(
        Sources.of(Objects.requireNonNull(markdown, "markdown"), null, setup.settings()));
  }

  /**
   * {@return the events of a stream in a known encoding}
   *
   * @param markdown the bytes; closing them is left to you
   * @param charset their encoding, unless a byte-order mark says otherwise
   */
  public Events parse(InputStream markdown, Charset charset) {
    Objects.requireNonNull(markdown, "markdown");
    return engines.parse(
        Sources.of(markdown, Objects.requireNonNull(charset, "charset"), setup.settings()));
  }

  /**
   * {@return the events of a file of any size} It may be UTF-8, UTF-16, or UTF-32 with a byte-order
   * mark. Nothing is held back for late definitions: a second pass over the file finds them.
   *
   * <p>The file is closed when the events end or fail. If you may stop earlier, close them.
   *
   * @param file the file; a FIFO is read as a {@linkplain #parse(Reader) reader} is
   * @throws UncheckedIOException if it can't be opened
   */
  public Events parse(Path file) {
    return engines.parse(Sources.of(file, null, setup.settings()));
  }

  /**
   * {@return the events of a file in a known encoding}
   *
   * @param file the file, which is read as {@link #parse(Path)} reads it
   * @param charset its encoding, unless a byte-order mark says otherwise
   * @throws UncheckedIOException if it can't be opened
   */
  public Events parse(Path file, Charset charset) {
    return engines.parse(
        Sources.of(file, Objects.requireNonNull(charset, "charset"), setup.settings()));
  }

  /** {@return an empty document to which text can be appended as it arrives} */
  public LiveDocument live() {
    return new LiveDocument(setup);
  }

  /** {@return an empty feed to which text can be appended as it arrives} */
  public LiveFeed liveFeed() {
    return new LiveFeed(setup);
  }

  /**
   * {@return the link reference definitions of a text, in order} Of several with one label only the
   * first counts, and only it is listed.
   *
   * @param markdown the text
   */
  public List<LinkDefinition> definitions(CharSequence markdown) {
    return DefinitionPass.run(setup, Sources.of(markdown.toString()));
  }

  /**
   * {@return the link reference definitions of a file of any size, in order}
   *
   * @param file the file, which is read as {@link #parse(Path)} reads it
   * @throws UncheckedIOException if it can't be read
   */
  public List<LinkDefinition> definitions(Path file) {
    return DefinitionPass.run(setup, Sources.of(file, null, setup.settings()));
  }

  Settings settings() {
    return setup.settings();
  }

  /** It is apart so that programs which don't use it never set it up. */
  private static final class Chat {
    static final Parser PARSER =
        GFM.toBuilder()
            .enable(
                Extension.STRICT_MATH,
                Extension.LATEX_MATH,
                Extension.CJK_EMPHASIS,
                Extension.THINK_BLOCKS)
            .build();
  }

  /** Collects the settings of a {@link Parser}. It is not thread-safe. */
  public static final class Builder {
    private boolean spans;
    private boolean lateDefinitions = true;
    private @Nullable Path spillDirectory;
    private Limits limits = Limits.defaults();

    private ParserCallbacks callbacks = Settings.DEFAULT_CALLBACKS;
    private final EnumSet<Extension> extensions = EnumSet.noneOf(Extension.class);
    private final List<CustomDelimiter> delimiters = new ArrayList<>();
    private final List<CustomScanner> scanners = new ArrayList<>();

    private BlockSyntaxes blocks = BlockSyntaxes.NONE;

    private Builder() {}

    private Builder(Builder other) {
      spans = other.spans;
      lateDefinitions = other.lateDefinitions;
      spillDirectory = other.spillDirectory;
      limits = other.limits;
      callbacks = other.callbacks;
      extensions.addAll(other.extensions);
      delimiters.addAll(other.delimiters);
      scanners.addAll(other.scanners);
      blocks = other.blocks;
    }

    /**
     * Turns extensions on.
     *
     * @param extensions those to add
     * @return this builder
     */
    public Builder enable(Extension... extensions) {
      return enable(List.of(extensions));
    }

    /**
     * Turns extensions on.
     *
     * @param extensions those to add
     * @return this builder
     */
    public Builder enable(Collection<Extension> extensions) {
      this.extensions.addAll(extensions);
      return this;
    }

    /**
     * Turns extensions off.
     *
     * @param extensions those to remove
     * @return this builder
     */
    public Builder disable(Extension... extensions) {
      return disable(List.of(extensions));
    }

    /**
     * Turns extensions off.
     *
     * @param extensions those to remove
     * @return this builder
     */
    public Builder disable(Collection<Extension> extensions) {
      this.extensions.removeAll(extensions);
      return this;
    }

    /**
     * Sets who decides about broken links and the kinds of block quotes.
     *
     * @param callbacks what to use instead of the defaults
     * @return this builder
     */
    public Builder callbacks(ParserCallbacks callbacks) {
      this.callbacks = Objects.requireNonNull(callbacks, "callbacks");
      return this;
    }

    /**
     * Adds a paired delimiter, as in {@code ++inserted++}. It opens and closes where {@code *}
     * would, pairs only with a run of its own length, and may hold other markup.
     *
     * @param delimiter one punctuation mark or symbol, written once, twice or three times
     * @param tag the element that a pair makes
     * @return this builder
     */
    public Builder delimiter(String delimiter, Tag.Custom tag) {
      delimiters.add(
          new CustomDelimiter(
              Objects.requireNonNull(delimiter, "delimiter"), Objects.requireNonNull(tag, "tag")));
      return this;
    }

    /**
     * Adds syntax that starts with a char, as {@code :emoji:} does.
     *
     * @param trigger a punctuation mark or symbol
     * @param scanner decides what starts at each such char
     * @return this builder
     */
    public Builder scanner(char trigger, InlineScanner scanner) {
      scanners.add(new CustomScanner(trigger, Objects.requireNonNull(scanner, "scanner"), false));
      return this;
    }

    /**
     * Adds syntax that is tried before any other that starts with the same char, so it can use one
     * such as {@code \}, {@code [} or {@code !}. Where it finds nothing, the other syntax goes on.
     *
     * @param trigger a punctuation mark or symbol
     * @param scanner decides what starts at each such char
     * @return this builder
     */
    public Builder scannerFirst(char trigger, InlineScanner scanner) {
      scanners.add(new CustomScanner(trigger, Objects.requireNonNull(scanner, "scanner"), true));
      return this;
    }

    /**
     * Adds a kind of block. It is tried before built-in syntax, and in the order of these calls, so
     * a trigger can be shared.
     *
     * @param trigger the char that the block's first line starts with, after any indentation
     * @param syntax decides what starts on each such line
     * @return this builder
     * @throws IllegalArgumentException if the trigger is whitespace or a control char
     */
    public Builder block(char trigger, BlockSyntax syntax) {
      blocks = blocks.with(trigger, Objects.requireNonNull(syntax, "syntax"));
      return this;
    }

    /**
     * Sets whether events say where they stand in the source. It is off by default, which is
     * faster.
     *
     * @param enabled true for spans
     * @return this builder
     */
    public Builder sourceSpans(boolean enabled) {
      this.spans = enabled;
      return this;
    }

    /**
     * Sets whether a link or footnote may be defined after the top-level block that uses it, as the
     * spec says and is the default. If not, such a reference is broken for every kind of input, and
     * a reader's blocks are never held back.
     *
     * @param enabled false to give late definitions up
     * @return this builder
     */
    public Builder lateDefinitions(boolean enabled) {
      this.lateDefinitions = enabled;
      return this;
    }

    /**
     * Lets the text of a reader or stream that waits for a definition go to a temporary file, past
     * a million chars, instead of counting against {@link Limits#maxBufferedChars()}. The file is
     * deleted when the events end or are closed.
     *
     * @param directory where to create the file
     * @return this builder
     */
    public Builder spillTo(Path directory) {
      this.spillDirectory = Objects.requireNonNull(directory, "directory");
      return this;
    }

    /**
     * Sets the limits.
     *
     * @param limits what to use instead of {@link Limits#defaults()}
     * @return this builder
     */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /**
     * {@return a parser with these settings}
     *
     * @throws IllegalArgumentException if a delimiter, or a scanner that doesn't go first, wants a
     *     char that CommonMark, an extension that is on, or other syntax of yours already uses
     */
    public Parser build() {
      return new Parser(new Builder(this));
    }
  }
}
