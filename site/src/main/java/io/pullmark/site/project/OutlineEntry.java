package io.pullmark.site.project;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of the navigation as its author listed it.
 *
 * @param label may be empty, for a page that has its own title
 * @param destination a link from the top of the site; empty for a group or a part
 * @param part whether it is the title of a part, or with no label a separator
 */
public record OutlineEntry(
    String label, String destination, boolean wiki, boolean part, List<OutlineEntry> children) {
  static OutlineEntry of(String label, String destination) {
    return new OutlineEntry(label, destination, false, false, new ArrayList<>());
  }

  static OutlineEntry part(String label) {
    return new OutlineEntry(label, "", false, true, List.of());
  }
}
