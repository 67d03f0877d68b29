package io.pullmark.convert.syntax;

import io.pullmark.options.Extension;
import java.util.EnumSet;
import java.util.Set;

/**
 * What is known of the parser that will read the output.
 *
 * @param certain the extensions that it has
 * @param possible those that it may have
 */
public record TargetDialect(Set<Extension> certain, Set<Extension> possible) {
  public static final TargetDialect UNKNOWN =
      new TargetDialect(EnumSet.noneOf(Extension.class), EnumSet.allOf(Extension.class));

  public static TargetDialect of(Set<Extension> extensions) {
    Set<Extension> copy = EnumSet.noneOf(Extension.class);
    copy.addAll(extensions);
    return new TargetDialect(copy, copy);
  }

  public boolean has(Extension extension) {
    return certain.contains(extension);
  }

  public boolean mayHave(Extension extension) {
    return possible.contains(extension);
  }

  public boolean mayHaveFootnotes() {
    return mayHave(Extension.FOOTNOTES) || mayHave(Extension.OLD_FOOTNOTES);
  }

  public boolean mayHaveToml() {
    return mayHave(Extension.PLUS_METADATA) || mayHave(Extension.FRONT_MATTER);
  }
}
