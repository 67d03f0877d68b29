package io.pullmark.site.data;

import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * YAML 1.2 §6.2 lets a tab separate tokens, but SnakeYAML takes only spaces there. So such tabs
 * become spaces, one for one. Those that indent, and those in a value, stay.
 */
final class YamlTabs {
  private final int[] written;
  private final int[] spaced;

  YamlTabs(String text) {
    written = text.codePoints().toArray(); // SnakeYAML's offsets count code points.
    spaced = written.clone();
    boolean indenting = true;
    for (int i = 0; i < spaced.length; i++) {
      int c = spaced[i];
      indenting = c == '\n' || (indenting && (c == ' ' || c == '\t'));
      if (c == '\t' && !indenting) {
        spaced[i] = ' ';
      }
    }
  }

  String text() {
    return new String(spaced, 0, spaced.length);
  }

  /** Puts back the tabs of each scalar that a scanner finds in {@link #text}. */
  void restoreInScalars(Scanner scanner) {
    // Deeper text is refused when it is read, and each open bracket slows the scanner down.
    for (int depth = -1; depth <= DataLimits.MAX_DEPTH && scanner.hasNext(); ) {
      Token token = scanner.next();
      switch (token.getTokenId()) {
        case FlowMappingStart, FlowSequenceStart -> depth++;
        case FlowMappingEnd, FlowSequenceEnd -> depth--;
        case Scalar -> restore((ScalarToken) token);
        default -> {}
      }
    }
  }

  private void restore(ScalarToken scalar) {
    int start = scalar.getStartMark().orElseThrow().getIndex();
    int end = scalar.getEndMark().orElseThrow().getIndex();
    if (scalar.getStyle() == ScalarStyle.LITERAL || scalar.getStyle() == ScalarStyle.FOLDED) {
      while (start < end && written[start] != '\n') {
        start++; // The header is no part of the value.
      }
    }
    System.arraycopy(written, start, spaced, start, end - start);
  }
}
