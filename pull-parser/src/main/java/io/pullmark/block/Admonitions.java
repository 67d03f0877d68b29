package io.pullmark.block;

import io.pullmark.event.Admonition;
import io.pullmark.event.BlockQuoteKind.Folding;
import io.pullmark.event.Tag;
import io.pullmark.options.BlockStart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MkDocs' {@code !!! type "Title"}. It uses only the block API that users have. */
public final class Admonitions {
  private static final int INDENT = 4;
  private static final String DEFAULT_TYPE = "note";

  /** The marker and the type. A quoted title may stand in for the type. */
  private static final Pattern OPENING =
      Pattern.compile(
          "(!!!|\\?\\?\\?\\+?+)[ \t]*+(?:([\\p{L}\\p{N}][\\p{L}\\p{N}_-]*+)(?![^ \t])|(?=\"))");

  private static final Pattern CLASSES_AND_TITLE =
      Pattern.compile("(?s)([\\p{L}\\p{N}_ \t-]*+)\"(.*)\"");

  /** The only classes that are common without a title. Other words are a title without quotes. */
  private static final Pattern PLACEMENT = Pattern.compile("(?:[ \t]++inline(?:[ \t]++end)?)?");

  private Admonitions() {}

  public static Optional<BlockStart> open(String line) {
    Matcher opening = OPENING.matcher(line);
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    String rest = line.substring(opening.end());
    Matcher quoted = CLASSES_AND_TITLE.matcher(line).region(opening.end(), line.length());
    if (quoted.matches()) {
      Admonition kind = kind(opening, quoted.group(1));
      BlockStart start = start(kind, opening);
      boolean hasTitle = !quoted.group(2).trim().isEmpty();
      return Optional.of(hasTitle ? titled(start, kind, quoted.start(2), quoted.end(2)) : start);
    } else if (opening.group(2) == null) {
      return Optional.empty();
    }
    boolean placement = PLACEMENT.matcher(rest).matches();
    Admonition kind = kind(opening, placement ? rest : "");
    int titleStart = placement ? line.length() : opening.end();
    return Optional.of(titled(start(kind, opening), kind, titleStart, line.length()));
  }

  private static BlockStart start(Admonition kind, Matcher opening) {
    return BlockStart.indented(new Tag.BlockQuote(kind, opening.group().trim()), INDENT);
  }

  /** An empty range gives the kind's default title. */
  private static BlockStart titled(BlockStart start, Admonition kind, int from, int to) {
    return start.withTitle(new Tag.BlockQuoteTitle(kind), from, to);
  }

  private static Admonition kind(Matcher opening, String classWords) {
    List<String> classes = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(classWords); words.hasMoreTokens(); ) {
      classes.add(words.nextToken());
    }
    String type = opening.group(2) == null ? DEFAULT_TYPE : opening.group(2);
    Folding folding =
        switch (opening.group(1)) {
          case "???" -> Folding.CLOSED;
          case "???+" -> Folding.OPEN;
          default -> Folding.NONE;
        };
    return new Admonition(type.toLowerCase(Locale.ROOT), classes, folding);
  }
}
