package io.pullmark.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StylesheetTest {
  static final List<String> CLASSES =
      Stream.of(Style.values()).filter(s -> s != Style.PLAIN).map(s -> s.cssClass).toList();

  @Test
  void coloursEveryClassAndTheLineNumbersInBothSchemes() {
    String[] schemes =
        CodeHighlighter.standard()
            .stylesheet()
            .split("@media \\(prefers-color-scheme: dark\\)", -1);
    assertThat(schemes).hasSize(2);
    for (String scheme : schemes) {
      CLASSES.forEach(name -> assertThat(scheme).contains("." + name + " { color: #"));
      assertThat(scheme).contains("pre.line-numbers .line[data-line]::before { color: #");
    }
  }

  @Test
  void lineNumbersCannotBeSelected() {
    assertThat(CodeHighlighter.standard().stylesheet())
        .contains("content: attr(data-line);", " user-select: none;");
  }

  @ParameterizedTest
  @EnumSource
  void hasAaContrastOnNearWhiteAndNearBlack(Style style) {
    assertThat(contrast("#eeeeee", style.light)).isGreaterThanOrEqualTo(4.5);
    assertThat(contrast(style.dark, "#2b2b2b")).isGreaterThanOrEqualTo(4.5);
  }

  /** The contrast ratio of WCAG 2. */
  private static double contrast(String lighter, String darker) {
    return (luminance(lighter) + 0.05) / (luminance(darker) + 0.05);
  }

  private static double luminance(String colour) {
    return 0.2126 * channel(colour, 1) + 0.7152 * channel(colour, 3) + 0.0722 * channel(colour, 5);
  }

  private static double channel(String colour, int at) {
    double value = Integer.parseInt(colour, at, at + 2, 16) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
