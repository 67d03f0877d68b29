package io.pullmark.model.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.pullmark.model.PosTag;
import io.pullmark.model.features.Feature;
import io.pullmark.model.features.Spelling;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads the JSON form in two passes. The first keeps nothing, so a damaged file costs no memory.
 */
public final class JsonModelReader {
  private final JsonInput in;
  private final List<PosTag> tags = new ArrayList<>();
  private final SortedMap<String, Long> words = new TreeMap<>();
  private final Spelling spelling = new Spelling();
  private int version;

  private JsonModelReader(JsonInput in) {
    this.in = in;
  }

  public static ModelDefinition read(ModelFile file) throws IOException {
    try (JsonInput first = new JsonInput(file);
        JsonInput second = new JsonInput(file)) {
      new JsonModelReader(first).verify();
      return new JsonModelReader(second).readModel();
    } catch (JsonProcessingException e) {
      throw new FileFormatException(file.name(), "corrupt: " + e.getOriginalMessage());
    } catch (CharConversionException e) { // Zeros near the start make Jackson read UTF-32.
      throw new FileFormatException(file.name(), "corrupt: neither the binary form nor JSON text");
    }
  }

  private void verify() throws IOException {
    try {
      verifyChecksum(readHeader());
      in.require(in.next() == null, "corrupt: text after the model");
    } catch (JsonProcessingException e) {
      // Jackson has a type for most early ends, but not for one between two entries.
      boolean ended =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw in.error(
          ended ? "truncated: the JSON ends early" : "corrupt: " + e.getOriginalMessage());
    }
  }

  /** Reads the format and the version, and returns the checksum so far. */
  private JsonChecksum readHeader() throws IOException {
    in.require(isModel(), "not a Pullmark model");
    in.field("version");
    version = in.integer();
    in.require(ModelDefinition.isSupported(version), ModelDefinition.unsupported(version));
    JsonChecksum checksum = new JsonChecksum();
    List.of("format", JsonModelWriter.FORMAT, "version", in.text()).forEach(checksum::add);
    return checksum;
  }

  private boolean isModel() throws IOException {
    try {
      in.startObject();
      in.field("format");
      return in.string().equals(JsonModelWriter.FORMAT);
    } catch (JsonProcessingException | CharConversionException | FileFormatException e) {
      return false;
    }
  }

  private void verifyChecksum(JsonChecksum checksum) throws IOException {
    for (JsonToken token = in.next(); token != null && in.depth() > 0; token = in.next()) {
      if (token == JsonToken.FIELD_NAME && in.depth() == 1 && in.text().equals("checksum")) {
        in.require(
            in.string().equals(checksum.value()),
            "corrupt: the checksum doesn't match; remove it if the file was edited on purpose");
      } else if (token == JsonToken.FIELD_NAME || token.isScalarValue()) {
        checksum.add(in.text());
      }
    }
  }

  private ModelDefinition readModel() throws IOException {
    readHeader();
    readTags();
    in.field("unknown");
    long unknown = readTagSet(tags.size());
    readFixedWords();
    readLimitedWords();
    ModelDefinition model =
        new ModelDefinition(
            version,
            tags,
            unknown,
            words,
            readClasses("seen"),
            readClasses("wordnet"),
            version > 1 ? readClasses("written") : new TreeMap<>(),
            version > 1 ? readVerbMargin() : 0,
            readFeatures());
    while (in.nextName()) {
      in.require(in.text().equals("checksum"), "unknown field \"" + in.text() + "\"");
      in.string();
    }
    return model;
  }

  private void readTags() throws IOException {
    in.field("tags");
    in.startArray();
    while (in.nextElement()) {
      String code = in.text();
      PosTag tag = PosTag.ofCode(code).orElseThrow(() -> in.error("unknown tag \"" + code + "\""));
      in.require(!tags.contains(tag), "repeated tag \"" + code + "\"");
      tags.add(tag);
    }
    in.require(tags.contains(PosTag.NN), "the tags must include NN");
  }

  private void readFixedWords() throws IOException {
    in.field("fixed");
    in.startObject();
    while (in.nextName()) {
      addWord(in.text(), 1L << indexOf(in.string()));
    }
  }

  private void readLimitedWords() throws IOException {
    in.field("limited");
    in.startObject();
    while (in.nextName()) {
      addWord(in.text(), readTagSet(ModelDefinition.MAX_CANDIDATES));
    }
  }

  private long readTagSet(int maxSize) throws IOException {
    long bits = 0;
    in.startArray();
    while (in.nextElement()) {
      bits |= 1L << indexOf(in.text());
    }
    in.require(bits != 0 && Long.bitCount(bits) <= maxSize, "expected 1 to " + maxSize + " tags");
    return bits;
  }

  private void addWord(String word, long candidates) {
    String fault = spelling.faultOfStored(word);
    if (fault != null) {
      throw in.error(fault);
    }
    in.require(words.put(word, candidates) == null, "repeated word \"" + word + "\"");
  }

  private SortedMap<String, String> readClasses(String field) throws IOException {
    SortedMap<String, String> classes = new TreeMap<>();
    in.field(field);
    in.startObject();
    while (in.nextName()) {
      String word = storable(in.text());
      in.require(
          classes.put(word, storable(in.string())) == null, "repeated word \"" + word + "\"");
    }
    return classes;
  }

  private int readVerbMargin() throws IOException {
    in.field("verb-margin");
    int margin = in.integer();
    in.require(
        margin >= 0 && margin <= ModelDefinition.MAX_MARGIN,
        "the verb margin must be from 0 to " + ModelDefinition.MAX_MARGIN);
    return margin;
  }

  private SortedMap<Feature, short[]> readFeatures() throws IOException {
    SortedMap<Feature, short[]> features = new TreeMap<>();
    in.field("weights");
    in.startObject();
    while (in.nextName()) {
      String text = in.text();
      Feature feature = Feature.parse(text);
      if (feature == null || feature.template().since() > version) {
        throw in.error("unknown feature \"" + text + "\"");
      }
      feature.values().forEach(this::storable);
      if (feature.template().needsKnownWord() && !words.containsKey(feature.values().get(0))) {
        throw in.error("the word of \"" + text + "\" is neither fixed nor limited");
      }
      in.require(features.put(feature, readWeights()) == null, "repeated feature \"" + text + "\"");
    }
    return features;
  }

  private short[] readWeights() throws IOException {
    short[] weights = new short[tags.size()];
    in.startObject();
    while (in.nextName()) {
      int tag = indexOf(in.text());
      long weight = in.integer();
      in.require(
          Math.abs(weight) <= ModelDefinition.MAX_WEIGHT,
          "a weight must be from -"
              + ModelDefinition.MAX_WEIGHT
              + " to "
              + ModelDefinition.MAX_WEIGHT);
      weights[tag] = (short) weight;
    }
    return weights;
  }

  private int indexOf(String code) {
    int index = PosTag.ofCode(code).map(tags::indexOf).orElse(-1);
    if (index < 0) {
      throw in.error("\"" + code + "\" is not among the model's tags");
    }
    return index;
  }

  private String storable(String text) {
    in.require(
        !text.isEmpty() && text.length() <= ModelDefinition.MAX_STRING,
        "a string must have 1 to " + ModelDefinition.MAX_STRING + " chars");
    return text;
  }
}
