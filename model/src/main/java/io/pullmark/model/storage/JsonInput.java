package io.pullmark.model.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The tokens of a JSON file, read with an expectation and refused with a line number. */
final class JsonInput implements Closeable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES) // Nearly every name is new.
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 16).build())
          .build();

  private final String file;
  private final JsonParser parser;

  JsonInput(ModelFile file) throws IOException {
    this.file = file.name();
    this.parser = FACTORY.createParser(file.newPass());
  }

  /** Returns the next token, or null at the end of the file. */
  @Nullable JsonToken next() throws IOException {
    return parser.nextToken();
  }

  /** Returns the text of the current token. */
  String text() throws IOException {
    return parser.getText();
  }

  /** Returns how many objects and arrays are open. */
  int depth() {
    return parser.getParsingContext().getNestingDepth();
  }

  void startObject() throws IOException {
    require(next() == JsonToken.START_OBJECT, "expected an object");
  }

  void startArray() throws IOException {
    require(next() == JsonToken.START_ARRAY, "expected an array");
  }

  /** Moves to the next name of an object, and tells whether there is one. */
  boolean nextName() throws IOException {
    return next() == JsonToken.FIELD_NAME;
  }

  /** Moves to the next string of an array, and tells whether there is one. */
  boolean nextElement() throws IOException {
    JsonToken token = next();
    require(token == JsonToken.VALUE_STRING || token == JsonToken.END_ARRAY, "expected a string");
    return token == JsonToken.VALUE_STRING;
  }

  void field(String name) throws IOException {
    require(nextName() && text().equals(name), "expected the field \"" + name + "\"");
  }

  String string() throws IOException {
    require(next() == JsonToken.VALUE_STRING, "expected a string");
    return text();
  }

  int integer() throws IOException {
    require(next() == JsonToken.VALUE_NUMBER_INT, "expected a whole number");
    return parser.getIntValue();
  }

  void require(boolean condition, String cause) {
    if (!condition) {
      throw error(cause);
    }
  }

  FileFormatException error(String cause) {
    return new FileFormatException(file, parser.currentLocation().getLineNr(), cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
