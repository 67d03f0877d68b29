package io.pullmark.options;

/** Syntax beyond CommonMark, each turned on by itself with {@code Parser.Builder.enable}. */
public enum Extension {
  /** GitHub's tables, with pipes between cells. */
  TABLES,
  /** {@code ~~Deleted~~}, and {@code ~deleted~} unless {@link #SUBSCRIPT} is on. */
  STRIKETHROUGH,
  /** {@code - [x] Done}. */
  TASK_LISTS,
  /** Links from bare URLs, {@code www.} names and e-mail addresses. */
  AUTOLINKS,
  /** GitHub's footnotes: {@code [^a]} and {@code [^a]: Text}, continued by indenting. */
  FOOTNOTES,
  /**
   * Footnotes that end at the first blank line, and whose references need no definition. If both
   * kinds are on, this one counts.
   */
  OLD_FOOTNOTES,
  /** {@code > [!NOTE]}, and what {@link ParserCallbacks#blockQuoteKind} accepts. */
  BLOCK_QUOTE_KINDS,
  /** Curly quotes, dashes from {@code --} and {@code ---}, and an ellipsis from {@code ...}. */
  SMART_PUNCTUATION,
  /** <code># Heading {#id .class name=value}</code>. */
  HEADING_ATTRIBUTES,
  /** Metadata between {@code ---} lines, at the start or further down. */
  YAML_METADATA,
  /** Metadata between {@code +++} lines, at the start or further down. */
  PLUS_METADATA,
  /** {@code $inline$} and {@code $$display$$} maths. */
  MATH,
  /** A term, then {@code : its definition} on the next line. */
  DEFINITION_LISTS,
  /** {@code x^2^}. */
  SUPERSCRIPT,
  /** {@code H~2~O}. */
  SUBSCRIPT,
  /** {@code ==Marked==}. */
  HIGHLIGHT,
  /** {@code [[Page]]}, {@code [[Page|text]]} and {@code ![[image.png]]}. */
  WIKILINKS,
  /** Blocks between {@code ::: name} and {@code :::}. */
  CONTAINERS,
  /** Emphasis that also opens and closes beside Chinese, Japanese and Korean punctuation. */
  CJK_EMPHASIS,
  /**
   * YAML or TOML front matter at the very start only, as Jekyll and Hugo read it. It may be empty,
   * or start with blank lines.
   */
  FRONT_MATTER,
  /**
   * Maths between dollars, under a rule that leaves prices and shell variables as text. It also has
   * {@code $$} blocks that other syntax can't break, and GitHub's {@code math} fence and {@code
   * $`a`$}. If {@link #MATH} is on too, this one counts.
   */
  STRICT_MATH,
  /**
   * {@code \(inline\)} and {@code \[display\]} maths, and blocks that open with a lone {@code \[}.
   */
  LATEX_MATH,
  /** MkDocs' {@code !!! note "Title"}, {@code ???} and {@code ???+}, with an indented body. */
  ADMONITIONS,
  /** <code>{#id .class name=value}</code> after a link, an image or a heading. */
  ATTRIBUTES,
  /** A language model's reasoning, as Markdown between {@code <think>} and {@code </think>}. */
  THINK_BLOCKS
}
