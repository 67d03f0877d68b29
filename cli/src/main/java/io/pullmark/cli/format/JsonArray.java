package io.pullmark.cli.format;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pullmark.cli.console.Destination;
import io.pullmark.event.LineIndex;
import io.pullmark.event.Span;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes one JSON array as its objects come, with an object on each line. */
public final class JsonArray {
  /** Writes the fields of one object. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private final Destination out;
  private boolean empty = true;

  public JsonArray(Destination out) {
    this.out = out;
  }

  public void add(Fields fields) {
    out.print(empty ? "[\n" : ",\n");
    empty = false;
    try (JsonGenerator json = EventJson.FACTORY.createGenerator(out)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void end() {
    out.print(empty ? "[]\n" : "\n]\n");
  }

  public static void writePlace(JsonGenerator json, Span span, LineIndex lines) throws IOException {
    LineIndex.Position position = lines.position(span.start());
    json.writeNumberField("line", position.line());
    json.writeNumberField("column", position.column());
    json.writeFieldName("span");
    json.writeArray(new long[] {span.start(), span.end()}, 0, 2);
  }
}
