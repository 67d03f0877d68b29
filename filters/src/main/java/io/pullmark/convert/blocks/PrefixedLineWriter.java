package io.pullmark.convert.blocks;

import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Writes lines behind the markers and the indentation of the containers that are open. */
final class PrefixedLineWriter {
  /** What the last line leaves open, and so what the next could become part of. */
  enum Tail {
    NOTHING,
    PARAGRAPH,
    /** An HTML block that runs up to a string which hasn't come. It takes blank lines too. */
    OPEN_HTML
  }

  /**
   * An open container.
   *
   * @param start where its part of the prefix starts
   * @param blankEnd where the prefix of a blank line ends: after the innermost quote's marker
   */
  private record Level(String marker, int start, int blankEnd) {}

  private static final String QUOTE = "> ";

  /** Kept in pieces, so that a leaf is copied only once more, to its target. */
  private final List<String> out = new ArrayList<>();

  private final StringBuilder prefix = new StringBuilder();
  private final List<Level> levels = new ArrayList<>();

  /** How many of the levels have had their marker written. */
  private int marked;

  private Tail tail = Tail.NOTHING;

  /** Whether the last line is in a closed old footnote, which takes any line but a blank one. */
  private boolean needsBlank;

  /** The blank line of a closed quote whose last paragraph could still go on lazily, or empty. */
  private String quoteBlank = "";

  void openQuote() {
    levels.add(new Level(QUOTE, prefix.length(), prefix.length() + 1));
    prefix.append(QUOTE);
  }

  /** Opens a container whose first line has a marker, and whose others are indented. */
  void open(String marker, int indent) {
    levels.add(new Level(marker, prefix.length(), blankEnd()));
    prefix.append(Strings.repeat(" ", indent));
  }

  /** Opens a container whose first line has been written, and whose others are indented. */
  void indent(int columns) {
    open("", columns);
    marked++;
  }

  void close() {
    if (isMarkerDue()) {
      writeMarkers();
    }
    Level level = levels.remove(--marked);
    if (level.marker().equals(QUOTE)) {
      needsBlank = false;
      if (tail == Tail.PARAGRAPH && quoteBlank.isEmpty()) {
        quoteBlank = prefix.substring(0, level.blankEnd());
      } else if (tail != Tail.PARAGRAPH) {
        tail = Tail.NOTHING;
      }
    }
    prefix.setLength(level.start());
  }

  /** Returns whether the next line is the first of its container. */
  boolean isMarkerDue() {
    return marked < levels.size();
  }

  /** Returns whether the next line's content will stand straight after a new quote's marker. */
  boolean startsQuote() {
    return isMarkerDue() && levels.get(levels.size() - 1).marker().equals(QUOTE);
  }

  /** Returns the column at which the content of the next line will start. */
  int column() {
    int column = isMarkerDue() ? levels.get(marked).start() : prefix.length();
    for (Level level : levels.subList(marked, levels.size())) {
      column += level.marker().length();
    }
    return column;
  }

  /** Writes each line of a text, and notes what the last leaves open. */
  void write(String text, Tail leaves) {
    if (text.isEmpty()) {
      line("", levels.size());
    } else if (levels.isEmpty() && text.indexOf('\r') < 0) {
      line(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text, 0);
    } else {
      Strings.lines(text).forEach(line -> line(line, levels.size()));
    }
    tail = leaves;
  }

  void write(String text) {
    write(text, Tail.NOTHING);
  }

  /** Writes a blank line, unless it would become content, and returns whether it did. */
  boolean blank() {
    if (tail == Tail.OPEN_HTML) {
      return false;
    }
    write("");
    return true;
  }

  /** Notes that the container which just closed goes on up to a blank line. */
  void requireBlank() {
    needsBlank = true;
    tail = tail == Tail.OPEN_HTML ? Tail.NOTHING : tail;
  }

  boolean needsBlank() {
    return needsBlank;
  }

  /** Ends the open paragraph; if it is in a quote, in a way that leaves a list tight. */
  void endParagraph() {
    if (tail == Tail.PARAGRAPH && !quoteBlank.isEmpty()) {
      out.add(quoteBlank + "\n");
      tail = Tail.NOTHING;
    } else if (tail == Tail.PARAGRAPH) {
      blank();
    }
  }

  boolean endsInParagraph() {
    return tail == Tail.PARAGRAPH;
  }

  /** Returns whether only a blank line, which loosens a list, can end the open paragraph. */
  boolean endsInUnquotedParagraph() {
    return tail == Tail.PARAGRAPH && quoteBlank.isEmpty();
  }

  boolean endsInOpenHtml() {
    return tail == Tail.OPEN_HTML;
  }

  /** Returns the pieces of what is written, which the caller takes by clearing them. */
  List<String> written() {
    return out;
  }

  /** Writes the markers that are due. Three equal bullets alone would be a rule, so they part. */
  void writeMarkers() {
    int depth = levels.size();
    String marker = levels.get(depth - 1).marker();
    int first = depth - 1;
    while (first > marked && levels.get(first - 1).marker().equals(marker)) {
      first--;
    }
    boolean isBreak = depth - first >= 3 && (marker.equals("- ") || marker.equals("* "));
    for (int upTo = isBreak ? first + 2 : depth; upTo < depth; upTo += 2) {
      line("", upTo);
    }
    write("");
  }

  private void line(String content, int depth) {
    if (marked < depth) {
      StringBuilder markers = new StringBuilder().append(prefix, 0, levels.get(marked).start());
      while (marked < depth) {
        markers.append(levels.get(marked++).marker());
      }
      out.add(markers.substring(0, markers.length() - (content.isEmpty() ? 1 : 0)));
    } else if (!levels.isEmpty()) {
      out.add(prefix.substring(0, content.isEmpty() ? blankEnd() : prefix.length()));
    }
    if (!content.isEmpty()) {
      out.add(content);
    }
    out.add("\n");
    quoteBlank = "";
    needsBlank = false;
  }

  private int blankEnd() {
    return levels.isEmpty() ? 0 : levels.get(levels.size() - 1).blankEnd();
  }
}
