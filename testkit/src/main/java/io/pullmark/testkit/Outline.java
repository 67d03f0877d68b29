package io.pullmark.testkit;

import io.pullmark.event.Event;
import io.pullmark.event.Span;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Set;
import java.util.StringJoiner;

/** Events on one line, without spans or empty components: {@code Heading(1)["a" Code(b)]}. */
public final class Outline {
  private static final Set<String> EMPTY = Set.of("", "null", "[]", "{}");

  private Outline() {}

  public static String of(Iterator<Event> events) {
    StringBuilder outline = new StringBuilder();
    boolean first = true;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof Event.End) {
        outline.append(']');
      } else {
        outline.append(first ? "" : " ").append(describe(event));
      }
      first = event instanceof Event.Start;
    }
    return outline.toString().replace("\n", "\\n");
  }

  private static String describe(Event event) {
    if (event instanceof Event.Text text) {
      return '"' + text.text() + '"';
    }
    return event instanceof Event.Start start
        ? describeRecord(start.tag()) + "["
        : describeRecord(event);
  }

  private static String describeRecord(Object record) {
    StringJoiner values = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(component.getAccessor(), record);
      if (!(value instanceof Span) && !EMPTY.contains(String.valueOf(value))) {
        values.add(value.toString());
      }
    }
    return record.getClass().getSimpleName() + values;
  }

  private static Object read(Method accessor, Object record) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
