package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the body of the binary form. A right checksum doesn't prove that a file is well made, so
 * every number is checked, and every count against the bytes that are left. It refuses whatever the
 * JSON form couldn't say. The weights are only checked and indexed here, which keeps loading short.
 *
 * <p>The body of each long loop is a method of its own. A new JVM compiles a method after some
 * hundred calls, but a loop only after tens of thousands of turns.
 */
public final class BinaryModelReader {
  private final byte[] bytes;
  private final String file;
  private final int version;
  private final boolean trusted;
  private final Set<FeatureTemplate> templatesRead = EnumSet.noneOf(FeatureTemplate.class);
  private final BitSet symbolsWithSpace = new BitSet();
  private int position = BinaryHeader.HEADER_SIZE;
  private int tagCount;

  /** Where the latest symbol has its first space, if it has one. */
  private int firstSpace = Integer.MAX_VALUE;

  private BinaryModelReader(byte[] bytes, String file, boolean trusted) {
    this.trusted = trusted;
    this.bytes = bytes;
    this.file = file;
    this.version = BinaryHeader.version(bytes);
  }

  public static DecodedModel read(byte[] bytes, String file) {
    return new BinaryModelReader(bytes, file, false).readTables();
  }

  /** Reads a model that is known to pass {@link #read}, and so spares the costly checks. */
  public static DecodedModel readTrusted(byte[] bytes, String file) {
    return new BinaryModelReader(bytes, file, true).readTables();
  }

  private DecodedModel readTables() {
    SymbolTable symbols = readSymbols();
    List<PosTag> tags = readTags(symbols);
    tagCount = tags.size();
    long unknown = readTagSet(tags, tags.size());
    KnownWords words = readWords(symbols, tags);
    WordClasses seen = readClasses(symbols);
    WordClasses wordNet = readClasses(symbols);
    WordClasses written = version > 1 ? readClasses(symbols) : new WordClasses(symbols);
    int verbMargin = version > 1 ? readBelow(ModelDefinition.MAX_MARGIN + 1) : 0;
    StoredFeatures features = new StoredFeatures(bytes, symbols.size());
    for (int templates = readCount(); templates > 0; templates--) {
      readGroup(symbols, words, features);
    }
    require(position == bytes.length, "bytes after the last feature");
    return new DecodedModel(
        version, symbols, tags, unknown, words, seen, wordNet, written, verbMargin, features);
  }

  private SymbolTable readSymbols() {
    int count = readCount();
    SymbolTable symbols = new SymbolTable(count);
    char[] text = new char[ModelDefinition.MAX_STRING];
    int[] hashes = new int[text.length + 1];
    int length = 0;
    for (int i = 0; i < count; i++) {
      length = readSymbol(symbols, text, hashes, length);
    }
    return symbols;
  }

  /**
   * Overwrites the previous symbol and the hashes of its prefixes from where they differ, and
   * returns the new length. The shared part is most of a symbol, and isn't read again.
   */
  private int readSymbol(SymbolTable symbols, char[] text, int[] hashes, int previousLength) {
    int shared = readBelow(previousLength + 1);
    int length = shared + readBelow(text.length - shared + 1);
    int replaced = shared < previousLength ? text[shared] : -1;
    firstSpace = firstSpace < shared ? firstSpace : Integer.MAX_VALUE;
    for (int i = shared; i < length; i++) {
      text[i] = (char) readBelow(Character.MAX_VALUE + 1);
      hashes[i + 1] = SymbolTable.extendHash(hashes[i], text[i]);
      if (text[i] == ' ') {
        firstSpace = Math.min(firstSpace, i);
      }
    }
    require(length > shared && text[shared] > replaced, "strings out of order");
    int id = symbols.add(text, length, hashes[length]);
    if (firstSpace < length) {
      symbolsWithSpace.set(id);
    }
    return length;
  }

  private List<PosTag> readTags(SymbolTable symbols) {
    List<PosTag> tags = new ArrayList<>();
    for (int count = readCount(); count > 0; count--) {
      PosTag tag = PosTag.ofCode(symbols.text(readBelow(symbols.size()))).orElse(null);
      if (tag == null || tags.contains(tag)) {
        throw corrupt("an unknown or repeated tag");
      }
      tags.add(tag);
    }
    require(tags.contains(PosTag.NN), "no tag NN");
    return tags;
  }

  private KnownWords readWords(SymbolTable symbols, List<PosTag> tags) {
    int count = readCount();
    KnownWords words = new KnownWords(count);
    Spelling spelling = new Spelling();
    int word = 0;
    for (int i = 0; i < count; i++) {
      word += readBelow(symbols.size() - word);
      String fault = trusted ? null : spelling.faultOfStored(symbols.text(word));
      if (fault != null) {
        throw corrupt(fault);
      }
      words.put(word, readTagSet(tags, ModelDefinition.MAX_CANDIDATES));
    }
    return words;
  }

  private long readTagSet(List<PosTag> tags, int maxSize) {
    long bits = readNumber();
    require(
        bits > 0 && bits <= ModelDefinition.anyOf(tags) && Long.bitCount(bits) <= maxSize,
        "an impossible set of tags");
    return bits;
  }

  private WordClasses readClasses(SymbolTable symbols) {
    WordClasses classes = new WordClasses(symbols);
    int word = 0;
    for (int count = readCount(); count > 0; count--) {
      word = readClass(symbols, classes, word);
    }
    return classes;
  }

  private int readClass(SymbolTable symbols, WordClasses classes, int previousWord) {
    int word = previousWord + readBelow(symbols.size() - previousWord);
    classes.put(word, readBelow(symbols.size()));
    return word;
  }

  private void readGroup(SymbolTable symbols, KnownWords words, StoredFeatures features) {
    FeatureTemplate template = FeatureTemplate.labelled(symbols.text(readBelow(symbols.size())));
    if (template == null || template.since() > version || !templatesRead.add(template)) {
      throw corrupt("an unknown or repeated kind of feature");
    }
    long previous = -1;
    for (int count = readCount(); count > 0; count--) {
      previous = readFeature(template, previous, symbols, words, features);
    }
  }

  /**
   * Takes and returns a feature's rank: its first value in the high half, its second in the low.
   */
  private long readFeature(
      FeatureTemplate template,
      long previous,
      SymbolTable symbols,
      KnownWords words,
      StoredFeatures features) {
    int start = position;
    int values = template.parts.size();
    int first = values > 0 ? readValue(symbols) : 0;
    int second = values > 1 ? readValue(symbols) : 0;
    long rank = (long) first << Integer.SIZE | second;
    require(rank > previous, "features out of order");
    if (first != previous >> Integer.SIZE) {
      require(
          trusted || !template.needsKnownWord() || words.find(first) != SymbolTable.ABSENT,
          "a feature of an unknown word");
      features.startRun(template, first, start);
    }
    features.extendRun();
    if (trusted) {
      skipNumbers(2 * readBelow(tagCount + 1));
    } else {
      checkWeights();
    }
    return rank;
  }

  private int readValue(SymbolTable symbols) {
    int value = readBelow(symbols.size());
    require(trusted || !symbolsWithSpace.get(value), "a space in a feature's value");
    return value;
  }

  private void checkWeights() {
    for (int count = readBelow(tagCount + 1); count > 0; count--) {
      readBelow(tagCount);
      readBelow(2 * ModelDefinition.MAX_WEIGHT + 1);
    }
  }

  /** A number ends at its first byte that isn't negative. */
  private void skipNumbers(int count) {
    int at = position;
    for (int left = count; left > 0; at++) {
      left -= 1 + (bytes[at] >> 7);
    }
    position = at;
  }

  private int readCount() {
    return readBelow(bytes.length - position);
  }

  private int readBelow(int limit) {
    // Most numbers are one byte, and a JVM that has just started inlines little.
    int first = position < bytes.length ? bytes[position] : -1;
    if (first >= 0 && first < limit) {
      position++;
      return first;
    }
    long number = readNumber();
    require(number < limit, "a number out of range");
    return (int) number;
  }

  private long readNumber() {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE - 1 && position < bytes.length; shift += 7) {
      byte next = bytes[position++];
      number |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw corrupt("an unfinished number");
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw corrupt(fault);
    }
  }

  private FileFormatException corrupt(String fault) {
    return new FileFormatException(file, "corrupt: " + fault + " at byte " + position);
  }
}
