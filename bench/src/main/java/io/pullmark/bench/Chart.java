package io.pullmark.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Ratios as an SVG of horizontal bars, in groups, with a line where the ratio is one. */
final class Chart {
  private record Bar(String group, String name, double ratio) {}

  private static final int WIDTH = 640;
  private static final int MARGIN = 16;
  private static final int BARS_LEFT = 120;
  private static final int LONGEST_BAR = 450;
  private static final int ROW = 22;

  private final String title;
  private final List<Bar> bars = new ArrayList<>();

  Chart(String title) {
    this.title = title;
  }

  void add(String group, String name, double ratio) {
    bars.add(new Bar(group, name, ratio));
  }

  void save(Path file) {
    try {
      Files.writeString(file, svg());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e, e);
    }
  }

  String svg() {
    double scale = LONGEST_BAR / bars.stream().mapToDouble(Bar::ratio).reduce(1, Math::max);
    StringBuilder body = new StringBuilder(text(MARGIN, MARGIN, "heading", title));
    int top = MARGIN + ROW;
    String group = "";
    for (Bar bar : bars) {
      if (!bar.group().equals(group)) {
        group = bar.group();
        body.append(text(MARGIN, top + ROW / 2, "heading", group));
        top += ROW / 2 + ROW;
      }
      body.append(draw(bar, top, scale));
      top += ROW;
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="13">
        <style>.heading { font-weight: bold } .bar { fill: #2f6fb3 } .one { fill: #fff }</style>
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(WIDTH, top + MARGIN, body);
  }

  private static String draw(Bar bar, int top, double scale) {
    long length = Math.round(bar.ratio() * scale);
    return text(2 * MARGIN, top, "name", bar.name())
        + rectangle(BARS_LEFT, top, "bar", length)
        + rectangle(BARS_LEFT + Math.round(scale), top, "one", 1)
        + text(BARS_LEFT + length + 6, top, "ratio", Table.figure(bar.ratio(), "×"));
  }

  private static String rectangle(long left, int top, String cssClass, long width) {
    return "<rect x=\"%s\" y=\"%s\" class=\"%s\" width=\"%s\" height=\"%s\"/>\n"
        .formatted(left, top, cssClass, width, ROW - 4);
  }

  private static String text(long left, int top, String cssClass, String text) {
    return "<text x=\"%s\" y=\"%s\" class=\"%s\">%s</text>\n"
        .formatted(left, top + 14, cssClass, text.replace("&", "&amp;").replace("<", "&lt;"));
  }
}
