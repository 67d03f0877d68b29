package io.pullmark.convert;

import io.pullmark.options.Extension;
import java.util.EnumSet;
import java.util.Set;

/**
 * What is known of the parser that will read the output.
 *
 * @param certain the extensions that it has
 * @param possible those that it may have
 */
record Dialect(Set<Extension> certain, Set<Extension> possible) {
  static final Dialect UNKNOWN = new Dialect(Set.of(), EnumSet.allOf(Extension.class));

  static Dialect of(Set<Extension> extensions) {
    Set<Extension> copy = Set.copyOf(extensions);
    return new Dialect(copy, copy);
  }

  boolean has(Extension extension) {
    return certain.contains(extension);
  }

  boolean mayHave(Extension extension) {
    return possible.contains(extension);
  }

  boolean mayHaveFootnotes() {
    return mayHave(Extension.FOOTNOTES) || mayHave(Extension.OLD_FOOTNOTES);
  }

  boolean mayHaveToml() {
    return mayHave(Extension.PLUS_METADATA) || mayHave(Extension.FRONT_MATTER);
  }
}
