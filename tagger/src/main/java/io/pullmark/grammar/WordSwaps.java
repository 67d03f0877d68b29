package io.pullmark.grammar;

import io.pullmark.event.Event;
import io.pullmark.prose.Prose;
import io.pullmark.prose.Tokenizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A user's phrases, each with what to write instead. The longest that matches is taken. */
public final class WordSwaps implements Check {
  private record Swap(List<String> tokens, String replacement) {}

  private final Map<String, List<Swap>> byFirstToken = new HashMap<>();

  public WordSwaps(Map<String, String> replacements) {
    replacements.forEach(
        (phrase, replacement) -> {
          List<String> tokens = tokensOf(phrase);
          byFirstToken
              .computeIfAbsent(tokens.get(0), unused -> new ArrayList<>())
              .add(new Swap(tokens, replacement));
        });
    Comparator<Swap> byLength = Comparator.comparingInt(swap -> swap.tokens().size());
    byFirstToken.values().forEach(swaps -> swaps.sort(byLength.reversed()));
  }

  /** Cuts a phrase as prose is cut, into tokens in their plain form. */
  public static List<String> tokensOf(String phrase) {
    // Another word follows, because an abbreviation at the end of a text loses its period.
    Prose prose = new Prose();
    prose.add(new Event.Text(phrase + " x"));
    prose.end();
    Tokenizer tokens = new Tokenizer();
    tokens.cut(prose);
    return IntStream.range(0, tokens.count() - 1)
        .mapToObj(tokens::text)
        .map(SentenceWords::plain)
        .toList();
  }

  @Override
  public @Nullable Match at(SentenceWords words, int at) {
    for (Swap swap : byFirstToken.getOrDefault(words.plain(at), List.of())) {
      int count = swap.tokens().size();
      int end = at + count;
      if (IntStream.range(0, count).allMatch(i -> words.is(at + i, swap.tokens().get(i)))
          && !words.isJoinedToPrevious(at)
          && !words.isJoinedToNext(end - 1)) {
        String written = words.text(at, end);
        // A swap such as "Github" for "GitHub" is about the capitals, so they are left as given.
        boolean ofCapitals = written.equalsIgnoreCase(swap.replacement());
        String replacement =
            words.isCapitalised(at) && !ofCapitals && swap.replacement().matches("[^A-Z]*")
                ? SentenceWords.capitalised(swap.replacement())
                : swap.replacement();
        boolean right =
            written.equals(replacement)
                || (at == 0
                    && ofCapitals
                    && replacement.matches("[^A-Z]*")
                    && written.equals(SentenceWords.capitalised(replacement)));
        return right ? null : new Match(end, replacement);
      }
    }
    return null;
  }
}
