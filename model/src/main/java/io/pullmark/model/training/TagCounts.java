package io.pullmark.model.training;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.storage.ModelDefinition;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How often each word had each tag, and the word lists that follow from that. */
final class TagCounts {
  /** A word that occurs this often is limited to the tags that it had, and its uses as a verb. */
  private static final int FREQUENT = 50;

  /** A tag of a frequent word is taken for a slip if it has less than one use in this many. */
  private static final int SLIP = 300;

  /** A tag with at least one use in this many stays a candidate, whatever the weights say. */
  private static final int USUAL = 50;

  /** A tag is left out of {@link Attribute#SEEN} if it has less than one use in this many. */
  private static final int MINOR = 10;

  /** From this many uses on, {@link Attribute#WRITTEN} doesn't tell counts apart. */
  private static final int SEVERAL = 5;

  private final Map<String, Map<PosTag, Integer>> cased = new HashMap<>();
  private final Map<String, Map<PosTag, Integer>> lower = new HashMap<>();

  TagCounts(List<TaggedSentence> sentences) {
    Spelling spelling = new Spelling();
    for (TaggedSentence sentence : sentences) {
      for (int i = 0; i < sentence.words().size(); i++) {
        spelling.read(sentence.words().get(i));
        count(cased, spelling.text(Attribute.CASED), sentence.tags().get(i));
        count(lower, spelling.text(Attribute.WORD), sentence.tags().get(i));
      }
    }
  }

  /** Returns the values of {@link Attribute#SEEN}, such as "NN|VB": the most frequent tag first. */
  SortedMap<String, String> seen() {
    SortedMap<String, String> seen = new TreeMap<>();
    lower.forEach((word, tags) -> seen.put(word, describe(withoutRare(tags, MINOR))));
    seen.put(Spelling.NOUN, PosTag.NN.code());
    return seen;
  }

  /** Returns the values of {@link Attribute#WRITTEN}, such as "NN|VB/2": the tags, and a count. */
  SortedMap<String, String> written() {
    SortedMap<String, String> written = new TreeMap<>();
    cased.forEach(
        (word, tags) -> {
          int atLeast = total(tags) >= SEVERAL ? SEVERAL : Math.min(total(tags), 2);
          written.put(word, describe(withoutRare(tags, MINOR)) + "/" + atLeast);
        });
    written.put(Spelling.NOUN, PosTag.NN.code() + "/" + SEVERAL);
    return written;
  }

  /** Returns each word that occurs more than once, with the bit set of the tags that it may get. */
  SortedMap<String, Long> candidates(List<PosTag> tags, Map<String, String> wordNet) {
    SortedMap<String, Long> words = new TreeMap<>();
    cased.forEach(
        (word, counts) -> {
          if (total(counts) >= FREQUENT) {
            Set<PosTag> had = withoutRare(counts, SLIP).keySet();
            words.put(word, bits(had, tags) | bits(verbUses(word, had, wordNet), tags));
          } else if (total(counts) > 1) {
            words.put(word, ModelDefinition.anyOf(tags));
          }
        });
    words.put(Spelling.NOUN, bits(Set.of(PosTag.NN), tags));
    return words;
  }

  /**
   * Returns the bit set of the tags that a word had often enough to keep, and its uses as a verb.
   */
  long tagsOf(String word, List<PosTag> tags, Map<String, String> wordNet) {
    Map<PosTag, Integer> counts = cased.get(word);
    if (counts == null) {
      return 0;
    }
    Set<PosTag> had = withoutRare(counts, USUAL).keySet();
    return bits(had, tags) | bits(verbUses(word, had, wordNet), tags);
  }

  /** One treebank has "files" only as a noun, and the next text has it as a verb. */
  private static Set<PosTag> verbUses(String word, Set<PosTag> had, Map<String, String> wordNet) {
    List<String> allowed =
        List.of(wordNet.getOrDefault(word.toLowerCase(Locale.ROOT), "").split("\\|", -1));
    if (had.contains(PosTag.NNS) && allowed.contains(PosTag.VBZ.code())) {
      return Set.of(PosTag.VBZ);
    }
    return had.contains(PosTag.NN) && allowed.contains(PosTag.VB.code())
        ? Set.of(PosTag.VB, PosTag.VBP)
        : Set.of();
  }

  /** Returns the bit set of the tags that an unknown word may get: those usual for rare words. */
  long tagsOfRareWords(List<PosTag> tags) {
    Map<PosTag, Integer> totals = new EnumMap<>(Map.of(PosTag.NN, 1));
    cased.values().stream()
        .filter(counts -> total(counts) == 1)
        .forEach(counts -> addAll(totals, counts));
    return bits(withoutRare(totals, SLIP).keySet(), tags);
  }

  /** Returns the tags that occur, and NN. Frequent ones come first, and so share a cache line. */
  List<PosTag> tags() {
    Map<PosTag, Integer> totals = new EnumMap<>(Map.of(PosTag.NN, 0));
    cased.values().forEach(tags -> addAll(totals, tags));
    return totals.keySet().stream().sorted(mostFrequentFirst(totals)).toList();
  }

  /** Names a set of tags: the most frequent, then the others in a fixed order. */
  static String describe(Map<PosTag, Integer> counts) {
    PosTag first = Collections.min(counts.keySet(), mostFrequentFirst(counts));
    return counts.keySet().stream()
        .sorted(Comparator.comparing((PosTag tag) -> tag != first).thenComparing(PosTag::code))
        .map(PosTag::code)
        .collect(Collectors.joining("|"));
  }

  private static Comparator<PosTag> mostFrequentFirst(Map<PosTag, Integer> counts) {
    return Comparator.comparing((PosTag tag) -> -counts.getOrDefault(tag, 0))
        .thenComparing(PosTag::code);
  }

  private static void count(Map<String, Map<PosTag, Integer>> counts, String word, PosTag tag) {
    counts.computeIfAbsent(word, unused -> new EnumMap<>(PosTag.class)).merge(tag, 1, Integer::sum);
  }

  private static void addAll(Map<PosTag, Integer> totals, Map<PosTag, Integer> counts) {
    counts.forEach((tag, count) -> totals.merge(tag, count, Integer::sum));
  }

  /** Drops the tags that the most frequent one outnumbers by more than a ratio. */
  private static Map<PosTag, Integer> withoutRare(Map<PosTag, Integer> counts, long ratio) {
    int most = Collections.max(counts.values());
    Map<PosTag, Integer> kept = new EnumMap<>(counts);
    kept.values().removeIf(count -> count * ratio < most);
    return kept;
  }

  private static int total(Map<PosTag, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static long bits(Set<PosTag> chosen, List<PosTag> tags) {
    return chosen.stream().filter(tags::contains).mapToLong(tag -> 1L << tags.indexOf(tag)).sum();
  }
}
