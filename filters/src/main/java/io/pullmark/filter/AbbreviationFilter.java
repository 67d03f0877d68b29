package io.pullmark.filter;

import io.pullmark.event.Event;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Marks known abbreviations where they are whole words, the longest first. Case matters. */
public final class AbbreviationFilter implements EventFilter {
  /** These scripts put no space after a Latin word, so each of their letters is a boundary. */
  private static final Set<UnicodeScript> UNSPACED =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL,
          UnicodeScript.THAI);

  /**
   * The {@code abbr} around an abbreviation.
   *
   * @param meaning what it stands for, which becomes its {@code title}
   */
  public record Abbreviation(String meaning) implements Tag.Custom {
    @Override
    public String element() {
      return "abbr";
    }

    @Override
    public Map<String, String> attributes() {
      return Map.of("title", meaning);
    }
  }

  private record Entry(String word, Abbreviation tag) {}

  private final Map<Character, List<Entry>> byFirstChar;

  /**
   * Creates the filter.
   *
   * @param meanings what each abbreviation stands for
   * @throws IllegalArgumentException if an abbreviation is blank
   */
  public AbbreviationFilter(Map<String, String> meanings) {
    if (meanings.keySet().stream().anyMatch(Strings::isBlank)) {
      throw new IllegalArgumentException("an abbreviation can't be blank");
    }
    byFirstChar =
        meanings.entrySet().stream()
            .map(entry -> new Entry(entry.getKey(), new Abbreviation(entry.getValue())))
            .sorted(Comparator.comparingInt(entry -> -entry.word().length()))
            .collect(Collectors.groupingBy(entry -> entry.word().charAt(0)));
  }

  @Override
  public Iterator<Event> apply(Iterator<Event> events) {
    return Filters.rewriteText(this::mark).apply(events);
  }

  private List<Event> mark(Event.Text text) {
    String string = text.text();
    List<Event> events = new ArrayList<>();
    int copied = 0;
    for (int at = 0; at < string.length(); at = Math.max(at + 1, copied)) {
      for (Entry entry : byFirstChar.getOrDefault(string.charAt(at), List.of())) {
        int end = at + entry.word().length();
        if (string.startsWith(entry.word(), at)
            && isBoundary(string, at)
            && isBoundary(string, end)) {
          Event.Text word = text.subText(at, end);
          events.add(text.subText(copied, at));
          events.addAll(Filters.wrap(entry.tag(), word.span(), List.of(word)));
          copied = end;
          break;
        }
      }
    }
    events.add(text.subText(copied, text.length()));
    return events;
  }

  private static boolean isBoundary(String text, int at) {
    return at == 0
        || at == text.length()
        || !isWordPart(text.codePointBefore(at))
        || !isWordPart(text.codePointAt(at));
  }

  private static boolean isWordPart(int codePoint) {
    return (Character.isLetterOrDigit(codePoint) || codePoint == '_')
        && !UNSPACED.contains(UnicodeScript.of(codePoint));
  }
}
