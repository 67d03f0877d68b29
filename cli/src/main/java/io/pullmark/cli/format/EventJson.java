package io.pullmark.cli.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.Event;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints events as JSON Lines. The names are those of the Java types and their components. */
public final class EventJson {
  static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .rootValueSeparator((String) null)
          .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private final JsonGenerator json;

  private EventJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes one object a line, each with the name of the file if one is given. */
  public static void write(Iterator<Event> events, @Nullable String file, OutputStream out) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      EventJson writer = new EventJson(json);
      while (events.hasNext()) {
        writer.writeLine(events.next(), file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeLine(Event event, @Nullable String file) throws IOException {
    json.writeStartObject();
    if (file != null) {
      field("file", file);
    }
    field("event", event.getClass().getSimpleName());
    writePayload(event);
    field("span", event.span());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush(); // Only into the destination's buffer, which knows when to pass it on.
  }

  private void writePayload(Event event) throws IOException {
    if (event instanceof Event.Start start) {
      writeTag(start.tag());
    } else if (event instanceof Event.End end) {
      writeTag(end.tag());
    } else if (event instanceof Event.Text text) {
      field("text", text.text());
    } else if (event instanceof Event.Code code) {
      field("code", code.code());
    } else if (event instanceof Event.Html html) {
      field("html", html.html());
    } else if (event instanceof Event.InlineHtml html) {
      field("html", html.html());
    } else if (event instanceof Event.InlineMath math) {
      field("tex", math.tex());
    } else if (event instanceof Event.DisplayMath math) {
      field("tex", math.tex());
    } else if (event instanceof Event.FootnoteReference reference) {
      field("label", reference.label());
    } else if (event instanceof Event.TaskListMarker marker) {
      field("checked", marker.checked());
    }
  }

  private void writeTag(Tag tag) throws IOException {
    field("tag", tag instanceof Tag.Custom ? "Custom" : tag.getClass().getSimpleName());
    if (tag instanceof Tag.Custom custom) {
      field("element", custom.element()).field("attributes", custom.attributes());
    } else if (tag.isBlock()) {
      writeBlock(tag);
    } else if (tag instanceof Tag.Emphasis emphasis) {
      field("marker", emphasis.marker());
    } else if (tag instanceof Tag.Strong strong) {
      field("marker", strong.marker());
    } else if (tag instanceof Tag.Link link) {
      field("type", link.type()).field("destination", link.destination());
      field("title", link.title()).field("label", link.label());
      field("destinationSpan", link.destinationSpan()).field("titleSpan", link.titleSpan());
    } else if (tag instanceof Tag.Image image) {
      field("type", image.type()).field("destination", image.destination());
      field("title", image.title()).field("label", image.label());
      field("destinationSpan", image.destinationSpan()).field("titleSpan", image.titleSpan());
    }
  }

  private void writeBlock(Tag tag) throws IOException {
    if (tag instanceof Tag.Heading heading) {
      field("level", heading.level()).field("id", heading.id());
      field("classes", heading.classes()).field("attributes", heading.attributes());
    } else if (tag instanceof Tag.BlockQuote quote) {
      field("kind", quote.kind()).field("marker", quote.marker());
    } else if (tag instanceof Tag.BlockQuoteTitle title) {
      field("kind", title.kind());
    } else if (tag instanceof Tag.CodeBlock code) {
      field("fence", code.fence()).field("info", code.info());
    } else if (tag instanceof Tag.ListBlock list) {
      field("start", list.start()).field("marker", list.marker()).field("tight", list.tight());
    } else if (tag instanceof Tag.FootnoteDefinition footnote) {
      field("label", footnote.label());
    } else if (tag instanceof Tag.DefinitionList list) {
      field("tight", list.tight());
    } else if (tag instanceof Tag.Table table) {
      field("alignments", table.alignments());
    } else if (tag instanceof Tag.TableCell cell) {
      field("header", cell.header()).field("alignment", cell.alignment());
    } else if (tag instanceof Tag.Metadata metadata) {
      field("format", metadata.format());
    } else if (tag instanceof Tag.Container container) {
      field("name", container.name()).field("argument", container.argument());
    }
  }

  private EventJson field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    writeValue(value);
    return this;
  }

  private void writeValue(@Nullable Object value) throws IOException {
    if (value == null || Span.NONE.equals(value)) {
      json.writeNull();
    } else if (value instanceof Span span) {
      json.writeArray(new long[] {span.start(), span.end()}, 0, 2);
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        writeValue(element);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        field(entry.getKey().toString(), entry.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeString(value instanceof BlockQuoteKind kind ? kind.cssClass() : value.toString());
    }
  }
}
