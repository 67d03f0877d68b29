package io.pullmark.cli.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The state of a site after an update. The lists hold messages about all of it, changed or not.
 *
 * @param written how many files this update wrote
 * @param removed how many it deleted
 */
public record Report(
    int pages,
    int copies,
    int written,
    int removed,
    List<String> skipped,
    List<String> brokenLinks,
    List<String> errors) {

  public boolean changedOutput() {
    return written + removed > 0;
  }

  /** Returns all messages, with the worst last, where they are seen. */
  public List<String> messages() {
    Stream<String> failures = errors.stream().map(error -> "pullmark: " + error);
    return Stream.concat(Stream.concat(skipped.stream(), brokenLinks.stream()), failures).toList();
  }

  public String summary() {
    List<String> parts = new ArrayList<>(List.of(written + " written"));
    if (removed > 0) {
      parts.add(removed + " removed");
    }
    if (!brokenLinks.isEmpty()) {
      parts.add(count(brokenLinks.size(), "broken link"));
    }
    if (!errors.isEmpty()) {
      parts.add(count(errors.size(), "error"));
    }
    String sources = count(pages, "page") + " and " + count(copies, "other file");
    return sources + ": " + String.join(", ", parts);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
