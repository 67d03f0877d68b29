package io.pullmark.html;

import java.util.LinkedHashMap;
import java.util.Map;

/** Writes tags, and holds the attributes that wait for the next one. Names are trusted here. */
final class Markup {
  /** Clearing a map costs as much as its largest size, so a larger one is replaced instead. */
  private static final int MAX_REUSED_ATTRIBUTES = 12;

  private final Output out;
  private Map<String, String> attributes = new LinkedHashMap<>();

  Markup(Output out) {
    this.out = out;
  }

  /** Adds an attribute for the next tag. Classes add up; of other values the first one stays. */
  void attribute(String name, String value) {
    String earlier = attributes.putIfAbsent(name, value);
    if (earlier != null && name.equals("class")) {
      attributes.put(name, earlier + " " + value);
    }
  }

  /** Forgets the attributes that no tag took, so that they don't land on a later element. */
  void dropAttributes() {
    if (attributes.size() > MAX_REUSED_ATTRIBUTES) {
      attributes = new LinkedHashMap<>();
    } else if (!attributes.isEmpty()) {
      attributes.clear();
    }
  }

  void startTag(String element) {
    openTag(element);
    out.write('>');
  }

  void voidTag(String element) {
    openTag(element);
    out.write(" />");
  }

  void endTag(String element) {
    out.write('<');
    out.write('/');
    out.write(element);
    out.write('>');
  }

  /** Starts a new line, unless the output is at the start of one. */
  void line() {
    if (out.lastChar() != '\n') {
      out.write('\n');
    }
  }

  /** Starts an element whose content is inline, on a line of its own. */
  void startBlock(String element) {
    line();
    startTag(element);
  }

  void endBlock(String element) {
    endTag(element);
    line();
  }

  /** Starts an element whose content is blocks, and whose tags have lines of their own. */
  void startContainer(String element) {
    startBlock(element);
    line();
  }

  void endContainer(String element) {
    line();
    endBlock(element);
  }

  private void openTag(String element) {
    out.write('<');
    out.write(element);
    if (!attributes.isEmpty()) {
      writeAttributes();
    }
  }

  private void writeAttributes() {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      out.write(' ');
      out.write(attribute.getKey());
      out.write("=\"");
      out.writeEscaped(attribute.getValue());
      out.write('"');
    }
    dropAttributes();
  }
}
