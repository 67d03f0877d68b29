package io.pullmark.filter;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.BlockQuoteKind.Folding;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.text.Strings;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Obsidian's callouts: {@code > [!type] Title} of any type, with {@code +} or {@code -} after the
 * marker for one that folds. Pass it to the builder of a parser that has block quote kinds on;
 * subclass it to handle broken links too.
 */
public class Callouts implements ParserCallbacks {
  /** What follows a pipe is for Obsidian's themes. A badge, {@code [![alt](url)]}, is no type. */
  private static final Pattern NAME =
      Pattern.compile("([\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_ -]*+)(?:\\|.*)?");

  /**
   * The kind of a callout. Its classes are {@code callout} and {@code callout-}<i>type</i>, and its
   * default title is its type.
   *
   * @param type its name in lower case, with hyphens for spaces
   * @param folding whether it folds
   */
  public record Callout(String type, Folding folding) implements BlockQuoteKind {
    @Override
    public String cssClass() {
      return "callout callout-" + type;
    }

    @Override
    public String markerSuffix() {
      return switch (folding) {
        case NONE -> "";
        case OPEN -> "+";
        case CLOSED -> "-";
      };
    }

    @Override
    public String defaultTitle() {
      int second = type.isEmpty() ? 0 : type.offsetByCodePoints(0, 1);
      return type.substring(0, second).toUpperCase(Locale.ROOT)
          + type.substring(second).replace('-', ' ');
    }
  }

  /** Creates the callbacks. */
  public Callouts() {}

  @Override
  public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || rest.startsWith("(")) {
      return Optional.empty();
    }
    String type = Strings.strip(parts.group(1)).replace(' ', '-').toLowerCase(Locale.ROOT);
    Folding folding =
        rest.startsWith("+") ? Folding.OPEN : rest.startsWith("-") ? Folding.CLOSED : Folding.NONE;
    return Optional.of(new Callout(type, folding));
  }
}
