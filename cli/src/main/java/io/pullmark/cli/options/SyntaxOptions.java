package io.pullmark.cli.options;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn extensions on. Those with a letter are pulldown-cmark's. */
public final class SyntaxOptions {
  @Option(
      names = "--gfm",
      description = "GitHub's Markdown: -T -S -L -F -G and --enable-autolinks.")
  public boolean gfm;

  @Option(
      names = "--chat",
      description = "Language models' replies: --gfm, all maths, CJK emphasis and <think>.")
  boolean chat;

  @Option(
      names = {"-T", "--enable-tables"},
      description = "GitHub's tables.")
  public boolean tables;

  @Option(
      names = {"-m", "--enable-math"},
      description = "Maths between dollar signs.")
  @Nullable Boolean math;

  @Option(
      names = {"-F", "--enable-footnotes"},
      description = "GitHub's footnotes.")
  boolean footnotes;

  @Option(
      names = {"-f", "--enable-old-footnotes"},
      description = "Footnotes that end at a blank line.")
  boolean oldFootnotes;

  @Option(
      names = {"-S", "--enable-strikethrough"},
      description = "~~Deleted~~ text.")
  boolean strikethrough;

  @Option(
      names = {"-U", "--enable-superscript"},
      description = "x^2^.")
  boolean superscript;

  @Option(
      names = {"-B", "--enable-subscript"},
      description = "H~2~O.")
  boolean subscript;

  @Option(
      names = {"-L", "--enable-tasklists"},
      description = "Check boxes in list items.")
  boolean tasklists;

  @Option(
      names = {"-P", "--enable-smart-punctuation"},
      description = "Curly quotes, dashes and ellipses.")
  @Nullable Boolean smartPunctuation;

  @Option(
      names = {"-H", "--enable-heading-attributes"},
      description = "{#id .class} after a heading.")
  boolean headingAttributes;

  @Option(
      names = {"-M", "--enable-metadata-blocks"},
      description = "Metadata between --- or +++ lines, further down too.")
  @Nullable Boolean metadataBlocks;

  @Option(names = "--enable-front-matter", description = "YAML or TOML at the very start only.")
  @Nullable Boolean frontMatter;

  /** Whether front matter is read unless one of the two flags above is set to false. */
  public boolean frontMatterByDefault;

  @Option(
      names = {"-G", "--enable-gfm"},
      description = "Only [!NOTE] and the like in block quotes; see --gfm.")
  boolean quoteKinds;

  @Option(
      names = {"-D", "--enable-definition-list"},
      description = "Definition lists.")
  @Nullable Boolean definitionList;

  @Option(
      names = {"-W", "--enable-wikilinks"},
      description = "[[Page]] and [[Page|text]].")
  boolean wikilinks;

  @Option(
      names = {"-C", "--enable-container-extensions"},
      description = "Blocks between ::: lines.")
  boolean containerExtensions;

  @Option(names = "--enable-highlight", description = "==Marked== text.")
  @Nullable Boolean highlight;

  @Option(names = "--enable-autolinks", description = "Links from bare URLs and e-mail addresses.")
  boolean autolinks;

  @Option(names = "--enable-cjk-emphasis", description = "Emphasis beside CJK punctuation.")
  boolean cjkEmphasis;

  @Option(
      names = "--enable-strict-math",
      description = "Maths between dollars, but not prices or $VARIABLES; $$ blocks.")
  @Nullable Boolean strictMath;

  /** Whether maths is strict unless a flag says how dollars are read. */
  public boolean strictMathByDefault;

  @Option(names = "--enable-latex-math", description = "Maths between \\( \\) and \\[ \\].")
  @Nullable Boolean latexMath;

  @Option(names = "--enable-admonitions", description = "MkDocs' !!! note and ??? note.")
  boolean admonitions;

  @Option(
      names = "--enable-attributes",
      description = "{#id .class width=200} after a link, an image or a heading.")
  boolean attributes;

  @Option(
      names = "--enable-think-blocks",
      description = "Reasoning between <think> and </think>, folded.")
  boolean thinkBlocks;

  public Set<Extension> extensions() {
    Set<Extension> on = EnumSet.noneOf(Extension.class);
    if (gfm) {
      on.addAll(Parser.gfm().extensions());
    }
    if (chat) {
      on.addAll(Parser.chat().extensions());
    }
    addIf(tables, on, Extension.TABLES);
    addIf(math, on, Extension.MATH);
    addIf(footnotes, on, Extension.FOOTNOTES);
    addIf(oldFootnotes, on, Extension.OLD_FOOTNOTES);
    addIf(strikethrough, on, Extension.STRIKETHROUGH);
    addIf(superscript, on, Extension.SUPERSCRIPT);
    addIf(subscript, on, Extension.SUBSCRIPT);
    addIf(tasklists, on, Extension.TASK_LISTS);
    addIf(smartPunctuation, on, Extension.SMART_PUNCTUATION);
    addIf(headingAttributes, on, Extension.HEADING_ATTRIBUTES);
    addIf(hasMetadataBlocks(), on, Extension.YAML_METADATA, Extension.PLUS_METADATA);
    addIf(hasFrontMatter(), on, Extension.FRONT_MATTER);
    addIf(quoteKinds, on, Extension.BLOCK_QUOTE_KINDS);
    addIf(definitionList, on, Extension.DEFINITION_LISTS);
    addIf(wikilinks, on, Extension.WIKILINKS);
    addIf(containerExtensions, on, Extension.CONTAINERS);
    addIf(highlight, on, Extension.HIGHLIGHT);
    addIf(autolinks, on, Extension.AUTOLINKS);
    addIf(cjkEmphasis, on, Extension.CJK_EMPHASIS);
    addIf(hasStrictMath(), on, Extension.STRICT_MATH);
    addIf(latexMath, on, Extension.LATEX_MATH);
    addIf(admonitions, on, Extension.ADMONITIONS);
    addIf(attributes, on, Extension.ATTRIBUTES);
    addIf(thinkBlocks, on, Extension.THINK_BLOCKS);
    return on;
  }

  /** Returns those that a site's folder could turn on, and whose flags were set to false. */
  public Set<Extension> refused() {
    Set<Extension> off = EnumSet.noneOf(Extension.class);
    addIf(highlight != null && !highlight, off, Extension.HIGHLIGHT);
    addIf(definitionList != null && !definitionList, off, Extension.DEFINITION_LISTS);
    addIf(smartPunctuation != null && !smartPunctuation, off, Extension.SMART_PUNCTUATION);
    Boolean latex = latexMath != null ? latexMath : math;
    addIf(latex != null && !latex, off, Extension.LATEX_MATH);
    return off;
  }

  public boolean hasMetadataBlocks() {
    return metadataBlocks != null && metadataBlocks;
  }

  private boolean hasFrontMatter() {
    return frontMatter != null
        ? frontMatter
        : frontMatterByDefault && (metadataBlocks == null || metadataBlocks);
  }

  private boolean hasStrictMath() {
    return strictMath != null ? strictMath : strictMathByDefault && math == null;
  }

  private static void addIf(@Nullable Boolean flag, Set<Extension> on, Extension... extensions) {
    if (flag != null && flag) {
      on.addAll(List.of(extensions));
    }
  }
}
