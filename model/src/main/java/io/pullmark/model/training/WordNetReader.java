package io.pullmark.model.training;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.storage.FileFormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads from WordNet which tags each word could have. Words are inflected here, so that tagging
 * needs one lookup and no stemmer.
 */
public final class WordNetReader {
  private static final Pattern SINGLE_WORD = Pattern.compile("[a-z]{2,20}");

  /** Longer lemmas are left out unless they are in use: they are many, and their endings tell. */
  private static final int MAX_UNUSED_LENGTH = 9;

  /** A tag dominates if it has this many times the uses of the others. */
  private static final int DOMINANT = 5;

  /** The parts of speech, by the digit in a sense key. The last is for satellite adjectives. */
  private static final List<PosTag> SENSE_TYPES =
      List.of(PosTag.NN, PosTag.VB, PosTag.JJ, PosTag.RB, PosTag.JJ);

  private record Lemma(String word, PosTag tag) {}

  private final Path folder;

  /** How often each lemma occurs in the texts that WordNet's senses were counted on. */
  private final Map<Lemma, Integer> uses = new HashMap<>();

  /** For each word, its tags and the uses of the lemma behind each. */
  private final Map<String, Map<PosTag, Integer>> forms = new HashMap<>();

  private WordNetReader(Path folder) {
    this.folder = folder;
  }

  /**
   * Returns the values of {@link Attribute#WORDNET}, such as "VBZ|NNS": the likeliest tag first.
   */
  public static SortedMap<String, String> read(Path folder) {
    WordNetReader wordNet = new WordNetReader(folder);
    wordNet.readLines("cntlist.rev", wordNet::countUses);
    wordNet.readLines("data.noun", fields -> wordNet.addSynset(fields, PosTag.NN));
    wordNet.readLines("data.verb", fields -> wordNet.addSynset(fields, PosTag.VB));
    wordNet.readLines("data.adj", fields -> wordNet.addSynset(fields, PosTag.JJ));
    wordNet.readLines("data.adv", fields -> wordNet.addSynset(fields, PosTag.RB));
    wordNet.readLines("noun.exc", fields -> wordNet.addIrregular(fields, PosTag.NN));
    wordNet.readLines("verb.exc", fields -> wordNet.addIrregular(fields, PosTag.VB));
    wordNet.readLines("adj.exc", fields -> wordNet.addIrregular(fields, PosTag.JJ));
    SortedMap<String, String> classes = new TreeMap<>();
    wordNet.forms.forEach((word, tags) -> classes.put(word, describe(tags)));
    return classes;
  }

  /** Names a word's tags, and says so if the first is nearly the only one in use. */
  private static String describe(Map<PosTag, Integer> uses) {
    int most = Collections.max(uses.values());
    int others = uses.values().stream().mapToInt(Integer::intValue).sum() - most;
    boolean dominant = uses.size() > 1 && most >= DOMINANT * (others + 1);
    return TagCounts.describe(uses) + (dominant ? "|mostly" : "");
  }

  private void readLines(String name, Consumer<String[]> action) {
    Path file = folder.resolve(name);
    int number = 0;
    try {
      for (String line : Files.readAllLines(file, ISO_8859_1)) {
        number++;
        if (!line.isEmpty() && !line.startsWith(" ")) { // The licence at the top is indented.
          action.accept(line.split(" ", -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new FileFormatException(file.toString(), number, "not in WordNet's format");
    }
  }

  /** Takes a line such as {@code run%2:38:00:: 1 106}. */
  private void countUses(String[] fields) {
    int percent = fields[0].indexOf('%');
    PosTag tag = SENSE_TYPES.get(fields[0].charAt(percent + 1) - '1');
    uses.merge(
        new Lemma(fields[0].substring(0, percent), tag), Integer.parseInt(fields[2]), Integer::sum);
  }

  /** The fourth field counts the words, which follow in every other field. */
  private void addSynset(String[] fields, PosTag tag) {
    int count = Integer.parseInt(fields[3], 16);
    for (int i = 0; i < count; i++) {
      String word = fields[4 + 2 * i].split("\\(", -1)[0]; // An adjective may end in "(p)".
      String lower = word.toLowerCase(Locale.ROOT);
      if (tag == PosTag.NN && !word.equals(lower)) {
        addName(word);
      } else if (SINGLE_WORD.matcher(lower).matches()) {
        addRegular(new Lemma(lower, tag));
      }
    }
  }

  /** Each capitalised part of a name such as {@code Gulf_of_Mexico} may be a proper noun. */
  private void addName(String name) {
    for (String part : name.split("_", -1)) {
      String lower = part.toLowerCase(Locale.ROOT);
      if (!part.equals(lower)) {
        add(lower, PosTag.NNP, new Lemma(lower, PosTag.NNP));
      }
    }
  }

  private void addRegular(Lemma lemma) {
    if (lemma.word().length() <= MAX_UNUSED_LENGTH || uses.containsKey(lemma)) {
      Inflections.regular(lemma.word(), lemma.tag()).forEach((tag, form) -> add(form, tag, lemma));
    }
  }

  /** Takes a line such as {@code ran run}. */
  private void addIrregular(String[] fields, PosTag tag) {
    add(fields[0], Inflections.tagOfIrregular(fields[0], tag), new Lemma(fields[1], tag));
  }

  private void add(String word, PosTag tag, Lemma lemma) {
    if (SINGLE_WORD.matcher(word).matches()) {
      forms
          .computeIfAbsent(word, unused -> new EnumMap<>(PosTag.class))
          .merge(tag, uses.getOrDefault(lemma, 0), Math::max);
    }
  }
}
