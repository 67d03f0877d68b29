package io.pullmark.model.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of a model's JSON form, as plain collections. */
final class JsonModel {
  final List<String> unknown = new ArrayList<>();
  final Map<String, String> fixed = new HashMap<>();
  final Map<String, List<String>> limited = new HashMap<>();
  final Map<String, String> seen = new HashMap<>();
  final Map<String, String> wordNet = new HashMap<>();
  final Map<String, String> written = new HashMap<>();
  final Map<String, Map<String, Integer>> weights = new HashMap<>();
  int version;
  int verbMargin;

  private interface ValueReader<T> {
    T read(JsonParser json) throws IOException;
  }

  private JsonModel() {}

  static JsonModel parse(String text) {
    JsonModel fields = new JsonModel();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        json.nextToken();
        fields.readField(json);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return fields;
  }

  private void readField(JsonParser json) throws IOException {
    switch (json.currentName()) {
      case "version" -> version = json.getIntValue();
      case "verb-margin" -> verbMargin = json.getIntValue();
      case "unknown" -> unknown.addAll(readStrings(json));
      case "fixed" -> fixed.putAll(readMap(json, JsonParser::getText));
      case "limited" -> limited.putAll(readMap(json, JsonModel::readStrings));
      case "seen" -> seen.putAll(readMap(json, JsonParser::getText));
      case "wordnet" -> wordNet.putAll(readMap(json, JsonParser::getText));
      case "written" -> written.putAll(readMap(json, JsonParser::getText));
      case "weights" -> weights.putAll(readMap(json, row -> readMap(row, JsonParser::getIntValue)));
      default -> json.skipChildren();
    }
  }

  private static <T> Map<String, T> readMap(JsonParser json, ValueReader<T> values)
      throws IOException {
    Map<String, T> map = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      map.put(name, values.read(json));
    }
    return map;
  }

  private static List<String> readStrings(JsonParser json) throws IOException {
    List<String> strings = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) {
      strings.add(json.getText());
    }
    return strings;
  }
}
