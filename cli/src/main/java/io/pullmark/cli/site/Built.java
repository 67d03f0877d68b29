package io.pullmark.cli.site;

import java.util.List;
import java.util.Set;

/**
 * What is remembered of a source that has reached the output: enough to check links, make the
 * navigation and tell whether a change affects it, without reading it again.
 *
 * @param undefined a message for each reference without a definition
 */
record Built(
    Stamp stamp,
    String target,
    String title,
    Set<String> anchors,
    List<SiteLink> links,
    List<String> undefined) {

  static Built copy(Stamp stamp, String target) {
    return new Built(stamp, target, "", Set.of(), List.of(), List.of());
  }
}
