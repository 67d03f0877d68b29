package io.pullmark.event;

/** The short forms that events print: {@code Text("a\n")@3..5}. */
final class Descriptions {
  private Descriptions() {}

  static String of(String name, Span span) {
    return span.isNone() ? name : name + "@" + span;
  }

  static String of(String name, Object value, Span span) {
    return of(name + "(" + (value instanceof String text ? quoted(text) : value) + ")", span);
  }

  private static String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return '"' + escaped + '"';
  }
}
