package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.FeatureTemplate;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Compiles a model to the binary form, which docs/model.md lays out. It isn't deflated, because
 * versions of zlib differ in their output.
 */
public final class BinaryModelWriter {
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private final List<String> symbols;

  private BinaryModelWriter(List<String> symbols) {
    this.symbols = symbols;
  }

  public static byte[] compile(ModelDefinition model) {
    BinaryModelWriter writer = new BinaryModelWriter(stringsOf(model));
    writer.writeSymbols();
    writer.writeTags(model.tags());
    writer.writeNumber(model.unknown());
    writer.writeWords(model.words());
    writer.writeClasses(model.seen());
    writer.writeClasses(model.wordNet());
    if (model.version() > 1) {
      writer.writeClasses(model.written());
      writer.writeNumber(model.verbMargin());
    }
    writer.writeFeatures(model.weights());
    return BinaryHeader.wrap(model.version(), writer.body.toByteArray());
  }

  private static List<String> stringsOf(ModelDefinition model) {
    SortedSet<String> strings = new TreeSet<>(model.wordNet().keySet());
    strings.addAll(model.wordNet().values());
    strings.addAll(model.seen().keySet());
    strings.addAll(model.seen().values());
    strings.addAll(model.written().keySet());
    strings.addAll(model.written().values());
    strings.addAll(model.words().keySet());
    model.tags().forEach(tag -> strings.add(tag.code()));
    for (Feature feature : model.weights().keySet()) {
      strings.add(feature.template().label);
      strings.addAll(feature.values());
    }
    return List.copyOf(strings);
  }

  private void writeSymbols() {
    writeNumber(symbols.size());
    String previous = "";
    for (String symbol : symbols) {
      int shared = 0;
      // A symbol sorts after the previous one, so it can't end first.
      while (shared < previous.length() && previous.charAt(shared) == symbol.charAt(shared)) {
        shared++;
      }
      writeNumber(shared);
      writeNumber(symbol.length() - shared);
      symbol.chars().skip(shared).forEach(this::writeNumber);
      previous = symbol;
    }
  }

  private void writeTags(List<PosTag> tags) {
    writeNumber(tags.size());
    tags.forEach(tag -> writeNumber(idOf(tag.code())));
  }

  private void writeWords(SortedMap<String, Long> words) {
    writeNumber(words.size());
    int previous = 0;
    for (Map.Entry<String, Long> word : words.entrySet()) {
      previous = writeStep(previous, word.getKey());
      writeNumber(word.getValue());
    }
  }

  private void writeClasses(SortedMap<String, String> classes) {
    writeNumber(classes.size());
    int previous = 0;
    for (Map.Entry<String, String> word : classes.entrySet()) {
      previous = writeStep(previous, word.getKey());
      writeNumber(idOf(word.getValue()));
    }
  }

  private void writeFeatures(SortedMap<Feature, short[]> weights) {
    Map<FeatureTemplate, List<Map.Entry<Feature, short[]>>> groups =
        new EnumMap<>(FeatureTemplate.class);
    for (Map.Entry<Feature, short[]> feature : weights.entrySet()) {
      groups.computeIfAbsent(feature.getKey().template(), unused -> new ArrayList<>()).add(feature);
    }
    writeNumber(groups.size());
    groups.forEach(this::writeGroup);
  }

  private void writeGroup(FeatureTemplate template, List<Map.Entry<Feature, short[]>> features) {
    writeNumber(idOf(template.label));
    writeNumber(features.size());
    for (Map.Entry<Feature, short[]> feature : features) {
      feature.getKey().values().forEach(value -> writeNumber(idOf(value)));
      writeWeights(feature.getValue());
    }
  }

  private void writeWeights(short[] weights) {
    int count = 0;
    for (short weight : weights) {
      count += weight == 0 ? 0 : 1;
    }
    writeNumber(count);
    for (int tag = 0; tag < weights.length; tag++) {
      if (weights[tag] != 0) {
        writeNumber(tag);
        writeNumber((weights[tag] << 1) ^ (weights[tag] >> 31));
      }
    }
  }

  /** Writes a symbol as its distance from an earlier one, and returns its number. */
  private int writeStep(int previous, String symbol) {
    int id = idOf(symbol);
    writeNumber(id - previous);
    return id;
  }

  private int idOf(String symbol) {
    return Collections.binarySearch(symbols, symbol);
  }

  private void writeNumber(long number) {
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      body.write((int) rest | 0x80);
    }
    body.write((int) rest);
  }
}
