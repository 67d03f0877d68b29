package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.Spelling;
import io.pullmark.model.features.SymbolTable;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the body of the binary form. A right checksum doesn't prove that a file is well made, so
 * every number is checked, and every count against the bytes that are left. It refuses whatever the
 * JSON form couldn't say.
 */
public final class BinaryModelReader {
  private final byte[] bytes;
  private final String file;
  private final Set<FeatureTemplate> templatesRead = EnumSet.noneOf(FeatureTemplate.class);
  private final BitSet symbolsWithSpace = new BitSet();
  private int position = BinaryHeader.HEADER_SIZE;

  private BinaryModelReader(byte[] bytes, String file) {
    this.bytes = bytes;
    this.file = file;
  }

  public static DecodedModel read(byte[] bytes, String file) {
    return new BinaryModelReader(bytes, file).readTables();
  }

  private DecodedModel readTables() {
    SymbolTable symbols = readSymbols();
    List<PosTag> tags = readTags(symbols);
    long unknown = readTagSet(tags, tags.size());
    Int2LongMap words = readWords(symbols, tags);
    WordClasses seen = readClasses(symbols);
    WordClasses wordNet = readClasses(symbols);
    SparseWeights weights = new SparseWeights();
    for (int templates = readCount(); templates > 0; templates--) {
      readGroup(symbols, words, tags.size(), weights);
    }
    require(position == bytes.length, "bytes after the last feature");
    return new DecodedModel(symbols, tags, unknown, words, seen, wordNet, weights);
  }

  private SymbolTable readSymbols() {
    int count = readCount();
    SymbolTable symbols = new SymbolTable(count);
    char[] text = new char[ModelDefinition.MAX_STRING];
    int length = 0;
    for (int id = 0; id < count; id++) {
      length = readSymbol(text, length);
      symbols.add(text, length);
      for (int i = 0; i < length; i++) {
        if (text[i] == ' ') {
          symbolsWithSpace.set(id);
        }
      }
    }
    return symbols;
  }

  /** Overwrites the previous symbol from where they differ, and returns the new length. */
  private int readSymbol(char[] text, int previousLength) {
    int shared = readBelow(previousLength + 1);
    int length = shared + readBelow(text.length - shared + 1);
    int replaced = shared < previousLength ? text[shared] : -1;
    for (int i = shared; i < length; i++) {
      text[i] = (char) readBelow(Character.MAX_VALUE + 1);
    }
    require(length > shared && text[shared] > replaced, "strings out of order");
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

  private Int2LongMap readWords(SymbolTable symbols, List<PosTag> tags) {
    int count = readCount();
    Int2LongMap words = new Int2LongOpenHashMap(count);
    Spelling spelling = new Spelling();
    int word = 0;
    for (int i = 0; i < count; i++) {
      word += readBelow(symbols.size() - word);
      String fault = spelling.faultOfStored(symbols.text(word));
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
      word += readBelow(symbols.size() - word);
      classes.put(word, readBelow(symbols.size()));
    }
    return classes;
  }

  private void readGroup(
      SymbolTable symbols, Int2LongMap words, int tagCount, SparseWeights weights) {
    FeatureTemplate template = FeatureTemplate.labelled(symbols.text(readBelow(symbols.size())));
    if (template == null || !templatesRead.add(template)) {
      throw corrupt("an unknown or repeated kind of feature");
    }
    long previous = -1;
    for (int count = readCount(); count > 0; count--) {
      int first = template.parts.size() > 0 ? readValue(symbols) : 0;
      int second = template.parts.size() > 1 ? readValue(symbols) : 0;
      long rank = (long) first * symbols.size() + second;
      require(rank > previous, "features out of order");
      previous = rank;
      require(
          !template.needsKnownWord() || words.containsKey(first), "a feature of an unknown word");
      weights.startFeature(template.key(first, second));
      readWeights(tagCount, weights);
    }
  }

  private int readValue(SymbolTable symbols) {
    int value = readBelow(symbols.size());
    require(!symbolsWithSpace.get(value), "a space in a feature's value");
    return value;
  }

  private void readWeights(int tagCount, SparseWeights weights) {
    for (int count = readBelow(tagCount + 1); count > 0; count--) {
      int tag = readBelow(tagCount);
      int zigzag = readBelow(2 * ModelDefinition.MAX_WEIGHT + 1);
      weights.add(tag, (zigzag >>> 1) ^ -(zigzag & 1));
    }
  }

  private int readCount() {
    return readBelow(bytes.length - position);
  }

  private int readBelow(int limit) {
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
