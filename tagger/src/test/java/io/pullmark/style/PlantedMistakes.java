package io.pullmark.style;

import io.pullmark.event.Span;
import io.pullmark.model.PosTag;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import io.pullmark.tagger.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts one mistake at a time into real sentences, at every place where its kind can be made. */
final class PlantedMistakes {
  /** A sentence's source with a mistake in it. */
  record Planted(String rule, String markdown, Span span) {
    boolean isFoundBy(Linter linter) {
      return linter.warnings(markdown).stream()
          .anyMatch(
              finding ->
                  finding.rule().id().equals(rule)
                      && finding.span().start() < span.end()
                      && span.start() < finding.span().end());
    }
  }

  private static final Map<String, List<String>> SWAPS =
      Map.ofEntries(
          Map.entry("a", List.of("an", "a-an")),
          Map.entry("an", List.of("a", "a-an")),
          Map.entry("its", List.of("it's", "its-its")),
          Map.entry("it's", List.of("its", "its-its")),
          Map.entry("your", List.of("you're", "your-youre")),
          Map.entry("you're", List.of("your", "your-youre")),
          Map.entry("their", List.of("they're", "their-theyre")),
          Map.entry("they're", List.of("their", "their-theyre")),
          Map.entry("then", List.of("than", "then-than")),
          Map.entry("than", List.of("then", "then-than")));

  private static final Map<String, String> IRREGULAR =
      Map.of(
          "be",
          "is was being",
          "have",
          "has had having",
          "do",
          "does did doing",
          "go",
          "goes went going");

  /** Their past is not made with -ed, nor their -ing by the plain rule. */
  private static final String OTHER_IRREGULAR =
      "(re|over|under)?(see|make|get|take|give|write|run|set|put|read|find|know|keep|let|build|come"
          + "|become|think|tell|say|hold|send|choose|break|bring|mean|leave|lead|begin|split|stand"
          + "|bind|hide|catch|feel|lose|pay|grow|throw|fall|deal|cut|fit|hit|shut|spend|ride|draw)";

  private final Map<String, List<Planted>> byKind = new TreeMap<>();
  private String source = "";
  private Span sentence = Span.NONE;

  private PlantedMistakes() {}

  static Map<String, List<Planted>> in(List<Path> folders) throws IOException {
    PlantedMistakes planted = new PlantedMistakes();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(one -> one.toString().endsWith(".md")).sorted().toList()) {
          planted.source = Files.readString(file);
          Tagger.english().tagMarkdown(planted.source).forEach(planted::plantIn);
        }
      }
    }
    return planted.byKind;
  }

  private void plantIn(Sentence whole) {
    List<Word> words = whole.words();
    sentence = whole.span();
    for (int i = 0; i + 1 < words.size(); i++) {
      Word word = words.get(i);
      Word next = words.get(i + 1);
      if (word.kind() != Word.Kind.PROSE
          || (i > 0 && words.get(i - 1).text().matches("[-/]") && !words.get(i - 1).spaceAfter())) {
        continue;
      }
      boolean contracted = next.text().matches("['’](s|re)");
      String written = word.text() + (contracted ? next.text().replace('’', '\'') : "");
      Span span = new Span(word.span().start(), (contracted ? next : word).span().end());
      List<String> swap = SWAPS.get(written.toLowerCase(Locale.ROOT));
      if (swap != null && (contracted || word.spaceAfter()) && (i == 0 || !written.equals("A"))) {
        String wrong = swap.get(0);
        plant(
            wrong + " for " + written.toLowerCase(Locale.ROOT),
            swap.get(1),
            span,
            Character.isUpperCase(written.charAt(0))
                ? wrong.substring(0, 1).toUpperCase(Locale.ROOT) + wrong.substring(1)
                : wrong);
      }
      if (written.matches("[a-z]+")
          && word.spaceAfter()
          && (i == 0 || words.get(i - 1).spaceAfter())) {
        plant("a repeated word", "repeated-word", span, written + " " + written);
      }
      if (word.tag() == PosTag.MD
          && next.text().equals("have")
          && i + 2 < words.size()
          && words.get(i + 2).tag() == PosTag.VBN) {
        plant("of for have", "could-of", next.span(), "of");
      }
      if ((word.tag() == PosTag.MD || word.tag() == PosTag.TO)
          && next.tag() == PosTag.VB
          && next.text().matches("[a-z]+")) {
        for (String form : formsOf(next.text())) {
          plant(
              word.tag() == PosTag.MD ? "a form after a modal" : "a form after to",
              "verb-form",
              next.span(),
              form);
        }
      }
    }
  }

  private static List<String> formsOf(String verb) {
    if (IRREGULAR.containsKey(verb)) {
      return List.of(IRREGULAR.get(verb).split(" ", -1));
    }
    String stem = verb.replaceFirst("(?<=[^aeiou])y$", "ie");
    String withS = stem + (verb.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
    if (verb.matches(OTHER_IRREGULAR + "|.*[^aeiou][aeiou][bgmnpt]")) {
      return List.of(withS);
    }
    return List.of(
        withS, stem.replaceFirst("e$", "") + "ed", verb.replaceFirst("(?<!e)e$", "") + "ing");
  }

  private void plant(String kind, String rule, Span span, String wrong) {
    String before = source.substring((int) sentence.start(), (int) span.start());
    String after = source.substring((int) span.end(), (int) sentence.end());
    byKind
        .computeIfAbsent(kind, unused -> new ArrayList<>())
        .add(
            new Planted(
                rule,
                before + wrong + after,
                new Span(before.length(), before.length() + wrong.length())));
  }
}
