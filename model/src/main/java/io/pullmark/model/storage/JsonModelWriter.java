package io.pullmark.model.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.pullmark.model.features.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes the JSON form. */
public final class JsonModelWriter {
  static final String FORMAT = "pullmark-pos-model";

  private final JsonGenerator json;
  private final ModelDefinition model;
  private final JsonChecksum checksum = new JsonChecksum();

  private JsonModelWriter(JsonGenerator json, ModelDefinition model) {
    this.json = json;
    this.model = model;
  }

  public static void write(ModelDefinition model, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new EntryPerLine());
      new JsonModelWriter(json, model).writeModel();
      json.writeRaw('\n');
    }
  }

  private void writeModel() throws IOException {
    json.writeStartObject();
    name("format").string(FORMAT);
    name("version").number(model.version());
    name("tags").writeTags(ModelDefinition.anyOf(model.tags()));
    name("unknown").writeTags(model.unknown());
    name("fixed").writeFixedWords();
    name("limited").writeLimitedWords();
    name("seen").writeClasses(model.seen());
    name("wordnet").writeClasses(model.wordNet());
    if (model.version() > 1) {
      name("written").writeClasses(model.written());
      name("verb-margin").number(model.verbMargin());
    }
    name("weights").writeFeatures();
    json.writeStringField("checksum", checksum.value());
    json.writeEndObject();
  }

  private void writeTags(long bits) throws IOException {
    json.writeStartArray();
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      string(firstCode(rest));
    }
    json.writeEndArray();
  }

  private void writeFixedWords() throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Long> word : model.words().entrySet()) {
      if (Long.bitCount(word.getValue()) == 1) {
        name(word.getKey()).string(firstCode(word.getValue()));
      }
    }
    json.writeEndObject();
  }

  private void writeLimitedWords() throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Long> word : model.words().entrySet()) {
      if (Long.bitCount(word.getValue()) > 1) {
        name(word.getKey()).writeTags(word.getValue());
      }
    }
    json.writeEndObject();
  }

  private void writeClasses(Map<String, String> classes) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, String> word : classes.entrySet()) {
      name(word.getKey()).string(word.getValue());
    }
    json.writeEndObject();
  }

  private void writeFeatures() throws IOException {
    json.writeStartObject();
    for (Map.Entry<Feature, short[]> feature : model.weights().entrySet()) {
      name(feature.getKey().text()).writeWeights(feature.getValue());
    }
    json.writeEndObject();
  }

  private void writeWeights(short[] weights) throws IOException {
    json.writeStartObject();
    for (int tag = 0; tag < weights.length; tag++) {
      if (weights[tag] != 0) {
        name(model.tags().get(tag).code()).number(weights[tag]);
      }
    }
    json.writeEndObject();
  }

  private String firstCode(long tags) {
    return model.tags().get(Long.numberOfTrailingZeros(tags)).code();
  }

  private JsonModelWriter name(String name) throws IOException {
    json.writeFieldName(checksum.add(name));
    return this;
  }

  private void string(String value) throws IOException {
    json.writeString(checksum.add(value));
  }

  private void number(int value) throws IOException {
    json.writeNumber(checksum.add(Integer.toString(value)));
  }

  /** Gives each word and each feature one line, which suits grep and diff. */
  private static final class EntryPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int DEEPEST_BROKEN = 2;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakLine(json, 0, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakLine(json, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      breakLine(json, 0, " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      breakLine(json, 1, "");
      json.writeRaw('}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      breakLine(json, 1, "");
      json.writeRaw(']');
    }

    private static void breakLine(JsonGenerator json, int outdent, String otherwise)
        throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      json.writeRaw(depth > DEEPEST_BROKEN ? otherwise : "\n" + "  ".repeat(depth - outdent));
    }
  }
}
