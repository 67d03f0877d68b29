package io.pullmark.cli.config;

import io.pullmark.filter.AllowedHtmlFilter;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Reads the table {@code [allowed-html]}, which changes the list of {@code --allow-html}. */
final class AllowedHtmlTable {
  private AllowedHtmlTable() {}

  static AllowedHtmlFilter read(ConfigTable table) {
    table.allowOnly(List.of("add", "remove-elements", "remove-attributes"), Map.of());
    AllowedHtmlFilter filter = new AllowedHtmlFilter();
    ConfigTable added = table.table("add");
    for (String element : added.keys()) {
      AllowedHtmlFilter before = filter;
      String[] attributes = added.strings(element).toArray(String[]::new);
      filter = added.checked(element, () -> before.allow(element, attributes));
    }
    filter = remove(filter, table, "remove-elements", AllowedHtmlFilter::withoutElement);
    return remove(filter, table, "remove-attributes", AllowedHtmlFilter::withoutAttribute);
  }

  private static AllowedHtmlFilter remove(
      AllowedHtmlFilter filter,
      ConfigTable table,
      String key,
      BiFunction<AllowedHtmlFilter, String, AllowedHtmlFilter> without) {
    AllowedHtmlFilter rest = filter;
    for (String name : table.has(key) ? table.strings(key) : List.<String>of()) {
      AllowedHtmlFilter before = rest;
      rest = table.checked(key, () -> without.apply(before, name));
    }
    return rest;
  }
}
