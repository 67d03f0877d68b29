package io.pullmark.cli.config;

import static java.util.Map.entry;

import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlConfig.RawHtml;
import io.pullmark.html.HtmlConfig.TableAlignment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The {@code [html]} table of a config file: one key for each method of the builder. */
final class HtmlTable {
  @FunctionalInterface
  private interface Setting {
    void apply(HtmlConfig.Builder config, ConfigTable table, String key);
  }

  private static final List<String> HEADINGS = List.of("h1", "h2", "h3", "h4", "h5", "h6");

  private static final Map<String, Setting> SETTINGS =
      Map.ofEntries(
          entry("raw-html", (c, t, key) -> c.rawHtml(t.choice(key, RawHtml.values()))),
          entry("allowed-schemes", (c, t, key) -> c.allowedSchemes(array(t, key))),
          entry("soft-breaks-as-hard", (c, t, key) -> c.softBreaksAsHard(t.flag(key))),
          entry("xhtml", (c, t, key) -> c.xhtml(t.flag(key))),
          entry("compact", (c, t, key) -> c.compact(t.flag(key))),
          entry("id-prefix", (c, t, key) -> c.idPrefix(t.string(key))),
          entry("heading-classes", (c, t, key) -> addHeadingClasses(c, t.table(key))),
          entry("nofollow", (c, t, key) -> c.nofollow(t.flag(key))),
          entry("new-tab", (c, t, key) -> c.newTab(t.flag(key))),
          entry("internal-hosts", (c, t, key) -> c.internalHosts(array(t, key))),
          entry("default-language", (c, t, key) -> c.defaultLanguage(t.string(key))),
          entry("line-numbers", (c, t, key) -> c.lineNumbers(t.flag(key))),
          entry("attributes", (c, t, key) -> addAttributes(c, t.table(key))),
          entry(
              "table-alignment",
              (c, t, key) -> c.tableAlignment(t.choice(key, TableAlignment.values()))),
          entry("source-spans", (c, t, key) -> c.sourceSpans(t.flag(key))));

  private HtmlTable() {}

  static Set<String> keys() {
    return SETTINGS.keySet();
  }

  /** It builds after each key, so that the builder's complaint can be laid at the right line. */
  static HtmlConfig apply(ConfigTable table, HtmlConfig.Builder config) {

    for (String key : table.keys()) {
      Objects.requireNonNull(SETTINGS.get(key)).apply(config, table, key);
      table.checked(key, config::build);
    }
    return config.build();
  }

  private static String[] array(ConfigTable table, String key) {
    return table.strings(key).toArray(String[]::new);
  }

  private static void addHeadingClasses(HtmlConfig.Builder config, ConfigTable classes) {
    classes.allowOnly(HEADINGS, Map.of());
    classes
        .asStrings()
        .forEach((element, name) -> config.headingClass(HEADINGS.indexOf(element) + 1, name));
  }

  private static void addAttributes(HtmlConfig.Builder config, ConfigTable elements) {
    for (String element : elements.keys()) {
      elements
          .table(element)
          .asStrings()
          .forEach((name, value) -> config.attribute(element, name, value));
    }
  }
}
