package io.pullmark.event;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The kind of the {@link Tag.BlockQuote} that {@code !!! note "Title"} makes. It has the classes of
 * a callout, so one stylesheet serves both.
 *
 * @param type the first word after the marker, in lower case
 * @param classes the words after that, such as {@code inline}
 * @param folding {@code CLOSED} for {@code ???}, and {@code OPEN} for {@code ???+}
 */
public record Admonition(String type, List<String> classes, Folding folding)
    implements BlockQuoteKind {
  /** Checks for null, and copies the list. */
  public Admonition {
    Objects.requireNonNull(type, "type");
    classes = List.copyOf(classes);
    Objects.requireNonNull(folding, "folding");
  }

  @Override
  public String cssClass() {
    return "callout callout-" + type + (classes.isEmpty() ? "" : " " + String.join(" ", classes));
  }

  @Override
  public String defaultTitle() {
    int second = type.isEmpty() ? 0 : type.offsetByCodePoints(0, 1);
    return type.substring(0, second).toUpperCase(Locale.ROOT) + type.substring(second);
  }
}
