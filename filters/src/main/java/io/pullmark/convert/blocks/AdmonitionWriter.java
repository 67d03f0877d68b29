package io.pullmark.convert.blocks;

import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.event.Admonition;
import io.pullmark.event.Tag;
import io.pullmark.options.Extension;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first line of an admonition. */
final class AdmonitionWriter {
  static final int INDENT = 4;
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}_-]");

  private AdmonitionWriter() {}

  /** Returns the kind of a quote that is written as an admonition, or else null. */
  static @Nullable Admonition kindOf(@Nullable Tag tag, TargetDialect dialect) {
    return tag instanceof Tag.BlockQuote quote
            && quote.kind() instanceof Admonition kind
            && dialect.mayHave(Extension.ADMONITIONS)
        ? kind
        : null;
  }

  /** Takes the Markdown of its title, which is empty if it has none. */
  static String opening(Admonition kind, String title) {
    StringBuilder line =
        new StringBuilder(
            switch (kind.folding()) {
              case NONE -> "!!!";
              case CLOSED -> "???";
              case OPEN -> "???+";
            });
    line.append(' ').append(word(kind.type()));
    kind.classes().forEach(name -> line.append(' ').append(word(name)));
    boolean implied = kind.classes().isEmpty() && title.equals(kind.defaultTitle());
    return implied ? line.toString() : line + " \"" + title + '"';
  }

  /** Returns the marker of the callout that stands in for one where the reader has none. */
  static String calloutMarker(Admonition kind) {
    return "[!"
        + word(kind.type())
        + "]"
        + switch (kind.folding()) {
          case NONE -> "";
          case CLOSED -> "-";
          case OPEN -> "+";
        };
  }

  private static String word(String name) {
    return NO_WORD.matcher(name).replaceAll("-");
  }
}
