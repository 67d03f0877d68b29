package io.pullmark.cli.config;

import io.pullmark.event.EventFilter;
import io.pullmark.filter.AbbreviationFilter;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.Filters;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TableOfContents;
import io.pullmark.filter.TocFilter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.style.Linter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The settings of a config file that have no flag. All are checked at once, used or not. */
final class TomlTables implements ConfigTables {
  static final List<String> KEYS =
      List.of(
          "html",
          "allowed-html",
          "lint",
          "ruby-brackets",
          "toc-highest-level",
          "toc-lowest-level",
          "abbreviations",
          "rewrite-links",
          "rewrite-images");

  private final ConfigTable html;
  private final ConfigTable lint;
  private final List<String> rubyBrackets;
  private final int tocHighest;
  private final int tocLowest;
  private final TocFilter toc;
  private final UnaryOperator<String> links;
  private final UnaryOperator<String> images;
  private final AllowedHtmlFilter allowedHtml;
  private final List<EventFilter> filters = new ArrayList<>();

  TomlTables(ConfigTable root) {
    html = root.table("html");
    HtmlTable.apply(html, HtmlConfig.builder());
    rubyBrackets = root.has("ruby-brackets") ? root.strings("ruby-brackets") : List.of();
    if (root.has("ruby-brackets") && rubyBrackets.size() != 2) {
      throw root.failure("ruby-brackets", "must be two strings, as in [\"(\", \")\"]");
    }
    lint = root.table("lint");
    if (root.has("lint")) {
      LintTable.linter(lint);
      LintTable.excluded(lint);
    }
    tocHighest = root.has("toc-highest-level") ? root.positive("toc-highest-level") : 1;
    tocLowest = root.has("toc-lowest-level") ? root.positive("toc-lowest-level") : 6;
    toc = readToc(root, tocHighest, tocLowest);
    links = byPrefix(root.table("rewrite-links").asStrings());
    images = byPrefix(root.table("rewrite-images").asStrings());
    allowedHtml = AllowedHtmlTable.read(root.table("allowed-html"));
    if (root.has("abbreviations")) {
      Map<String, String> meanings = root.table("abbreviations").asStrings();
      filters.add(root.checked("abbreviations", () -> new AbbreviationFilter(meanings)));
    }
    if (root.has("rewrite-links")) {
      filters.add(Filters.rewriteLinks(links));
    }
    if (root.has("rewrite-images")) {
      filters.add(Filters.rewriteImages(images));
    }
  }

  @Override
  public HtmlConfig html(HtmlConfig.Builder config) {
    return HtmlTable.apply(html, config);
  }

  @Override
  public boolean needsSpans() {
    return html.has("source-spans") && html.flag("source-spans");
  }

  @Override
  public RubyFilter ruby(RubyFilter filter) {
    return rubyBrackets.isEmpty()
        ? filter
        : filter.withBrackets(rubyBrackets.get(0), rubyBrackets.get(1));
  }

  @Override
  public AllowedHtmlFilter allowedHtml() {
    return allowedHtml;
  }

  @Override
  public Optional<TocFilter> toc() {
    return Optional.of(toc);
  }

  @Override
  public List<EventFilter> filters() {
    return filters;
  }

  @Override
  public Linter.Builder linter() {
    return LintTable.linter(lint);
  }

  @Override
  public List<String> notLinted() {
    return LintTable.excluded(lint);
  }

  @Override
  public String rewrite(String url, boolean image) {
    return (image ? images : links).apply(url);
  }

  @Override
  public TableOfContents withTocLevels(TableOfContents table) {
    return table.withLevels(tocHighest, tocLowest);
  }

  private static TocFilter readToc(ConfigTable root, int highest, int lowest) {
    String blamed = root.has("toc-lowest-level") ? "toc-lowest-level" : "toc-highest-level";
    return root.checked(blamed, () -> new TocFilter().withLevels(highest, lowest));
  }

  /** Replaces the longest of the prefixes that a URL starts with. */
  private static UnaryOperator<String> byPrefix(Map<String, String> replacements) {
    return url ->
        replacements.keySet().stream()
            .filter(url::startsWith)
            .max(Comparator.comparingInt(String::length))
            .map(prefix -> replacements.get(prefix) + url.substring(prefix.length()))
            .orElse(url);
  }
}
