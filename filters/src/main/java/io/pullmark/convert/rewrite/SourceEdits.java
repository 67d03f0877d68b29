package io.pullmark.convert.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The replacements that one attempt makes in a source. */
public final class SourceEdits {
  /** Text in place of a range of the source. */
  public record Replacement(int start, int end, String text) {}

  private final String source;
  private final List<Replacement> replacements = new ArrayList<>();
  private @Nullable String result;

  SourceEdits(String source) {
    this.source = source;
  }

  void replace(int start, int end, String text) {
    if (end - start != text.length() || !source.startsWith(text, start)) {
      replacements.add(new Replacement(start, Math.max(start, end), text));
      result = null;
    }
  }

  int count() {
    return replacements.size();
  }

  /** Removals of neighbours may both claim the blank line between them; the first gets it. */
  public List<Replacement> inOrder() {
    replacements.sort(
        Comparator.comparingInt(Replacement::start).thenComparingInt(Replacement::end));
    List<Replacement> apart = new ArrayList<>(replacements.size());
    int done = 0;
    for (Replacement each : replacements) {
      if (each.start >= done) {
        apart.add(each);
      } else if (each.end > done || !each.text.isEmpty()) {
        apart.add(new Replacement(done, Math.max(done, each.end), each.text));
      }
      done = Math.max(done, each.end);
    }
    return apart;
  }

  public String result() {
    if (replacements.isEmpty()) {
      return source;
    } else if (result == null) {
      StringBuilder text = new StringBuilder(source.length() + source.length() / 8);
      int done = 0;
      for (Replacement each : inOrder()) {
        text.append(source.substring(done, each.start)).append(each.text);
        done = each.end;
      }
      result = text.append(source.substring(done)).toString();
    }
    return result;
  }
}
