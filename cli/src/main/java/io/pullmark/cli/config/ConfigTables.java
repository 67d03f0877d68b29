package io.pullmark.cli.config;

import io.pullmark.event.EventFilter;
import io.pullmark.filter.AllowedHtmlFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TableOfContents;
import io.pullmark.filter.TocFilter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.style.Linter;
import java.util.List;
import java.util.Optional;

/** The settings that have no flag. Without a config file they change nothing, and load no TOML. */
public interface ConfigTables {
  ConfigTables NONE = new ConfigTables() {};

  default HtmlConfig html(HtmlConfig.Builder config) {
    return config.build();
  }

  default boolean needsSpans() {
    return false;
  }

  default RubyFilter ruby(RubyFilter filter) {
    return filter;
  }

  default AllowedHtmlFilter allowedHtml() {
    return new AllowedHtmlFilter();
  }

  default Optional<TocFilter> toc() {
    return Optional.empty();
  }

  default Linter.Builder linter() {
    return Linter.builder();
  }

  /** Returns the patterns of the paths that aren't linted. */
  default List<String> notLinted() {
    return List.of();
  }

  /** Returns the filters that only a config file can ask for. */
  default List<EventFilter> filters() {
    return List.of();
  }

  /** Returns a URL as the file's tables for links or for images rewrite it. */
  default String rewrite(String url, boolean image) {
    return url;
  }

  default TableOfContents withTocLevels(TableOfContents table) {
    return table;
  }
}
