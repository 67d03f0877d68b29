package io.pullmark.style;

import io.pullmark.grammar.WordSwaps;
import io.pullmark.model.PosTag;
import java.util.stream.Stream;

/** Reads the text of a pattern, as {@link WordPattern#parse} describes it. */
final class PatternSyntax {
  /** Each optional item doubles the ways in which a pattern can be tried. */
  private static final int MOST_OPTIONAL = 6;

  private static final int MOST_ITEMS = 32;

  private PatternSyntax() {}

  static WordPattern parse(String pattern) {
    String[] items = pattern.strip().split("\\s+", -1);
    long optional = Stream.of(items).filter(PatternSyntax::isOptional).count();
    if (pattern.isBlank() || optional == items.length) {
      throw new IllegalArgumentException("a pattern needs an item that isn't optional");
    } else if (optional > MOST_OPTIONAL || items.length > MOST_ITEMS) {
      throw new IllegalArgumentException(
          "a pattern has at most " + MOST_ITEMS + " items, " + MOST_OPTIONAL + " of them optional");
    }
    return Stream.of(items).map(PatternSyntax::item).reduce(WordPattern::then).orElseThrow();
  }

  private static boolean isOptional(String item) {
    return item.length() > 1 && item.endsWith("?") && !item.endsWith("|?");
  }

  private static WordPattern item(String item) {
    String choices = isOptional(item) ? item.substring(0, item.length() - 1) : item;
    WordPattern any =
        Stream.of(choices.split("\\|", -1))
            .map(PatternSyntax::choice)
            .reduce(WordPattern::or)
            .orElseThrow();
    return isOptional(item) ? any.upTo(1) : any;
  }

  private static WordPattern choice(String choice) {
    if (choice.equals("*")) {
      return WordPattern.where(word -> Character.isLetterOrDigit(word.text().codePointAt(0)));
    } else if (choice.length() > 1 && choice.startsWith("<")) {
      return tags(choice);
    }
    return WordSwaps.tokensOf(choice).stream()
        .map(WordPattern::word)
        .reduce(WordPattern::then)
        .orElseThrow(() -> new IllegalArgumentException("a | needs a choice on each side"));
  }

  private static WordPattern tags(String choice) {
    PosTag[] tags =
        Stream.of(PosTag.values())
            .filter(
                tag ->
                    choice.endsWith("*>")
                        ? tag.code().startsWith(choice.substring(1, choice.length() - 2))
                        : choice.equals("<" + tag.code() + ">"))
            .toArray(PosTag[]::new);
    if (tags.length == 0) {
      throw new IllegalArgumentException(
          choice + " is no Penn Treebank tag, as <JJ> and <VB*> are");
    }
    return WordPattern.tag(tags);
  }
}
