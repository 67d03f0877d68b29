package io.pullmark.fuzz;

import java.util.Locale;

/** The fuzz targets, each with the module that its coverage counts for. */
public enum Target {
  PARSER(
      "pull-parser", "the invariants of events, under any extensions, callbacks and custom syntax"),
  ORACLE("html-render", "CommonMark's HTML, against commonmark-java"),
  STREAMING("pull-parser", "readers, files and live documents, against strings"),
  ROUNDTRIP("filters", "written Markdown renders as its source does"),
  REWRITE("filters", "rewritten Markdown renders as its randomly filtered events do"),
  SAFE("html-render", "safe mode's output, read with jsoup, under any settings"),
  FILTERS("filters", "all filters, ruby, trees and plain text"),
  SHORTCUT("filters", "rendering against iterating over a list, for code that pulls or throws"),
  TAGGER("tagger", "the tokenizer, the tagger, its filter and the style rules"),
  MODEL("model", "the readers of models and treebanks, on any bytes"),
  MATTER("cli", "YAML and TOML front matter, through the command"),
  CONFIG("cli", "the config file, through the command"),
  TEMPLATE("cli", "page templates, through the command");

  private final String module;
  private final String scope;

  Target(String module, String scope) {
    this.module = module;
    this.scope = scope;
  }

  static Target named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The binary form of a model is no text. */
  boolean takesText() {
    return this != MODEL;
  }

  void check(Input input) {
    switch (this) {
      case PARSER -> ParserTarget.check(input);
      case ORACLE -> OracleTarget.check(input);
      case STREAMING -> StreamingTarget.check(input);
      case ROUNDTRIP -> RoundTripTarget.check(input);
      case REWRITE -> RewriteTarget.check(input);
      case SAFE -> SafeTarget.check(input);
      case FILTERS -> FiltersTarget.check(input);
      case SHORTCUT -> ShortcutTarget.check(input);
      case TAGGER -> TaggerTarget.check(input);
      case MODEL -> ModelTarget.check(input);
      case MATTER -> FrontMatterTarget.check(input);
      case CONFIG -> ConfigTarget.check(input);
      case TEMPLATE -> TemplateTarget.check(input);
    }
  }

  /** Lists the targets. */
  public static void main(String[] args) {
    for (Target target : values()) {
      System.out.printf("%-10s %-12s %s%n", target.id(), target.module, target.scope);
    }
  }
}
