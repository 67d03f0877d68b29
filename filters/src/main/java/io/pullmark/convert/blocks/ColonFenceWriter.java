package io.pullmark.convert.blocks;

import io.pullmark.convert.inlines.InlineEvents;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.text.Strings;
import java.util.regex.Pattern;

/** The fences of containers. A closer ends the innermost one, so nested ones can share a length. */
final class ColonFenceWriter {
  private static final int MIN_FENCE = 3;
  private static final Pattern NO_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_-]|^$");

  private String fence = "";
  private int depth;

  String open(Tag.Container container, Subtree node) {
    if (depth++ == 0) {
      fence = Strings.repeat(":", Math.max(MIN_FENCE, longestCloserInHtml(node) + 1));
    }
    String name = NO_NAME.matcher(container.name()).replaceAll("-");
    String argument = LiteralSpelling.oneLine(container.argument());
    return fence + " " + name + (argument.isEmpty() ? "" : " " + argument);
  }

  String close() {
    depth--;
    return fence;
  }

  /** Raw HTML is the only content whose colons can be neither escaped nor fenced in. */
  private static int longestCloserInHtml(Subtree node) {
    return node.content().stream()
        .filter(event -> event instanceof Event.Html)
        .flatMap(html -> Strings.lines(InlineEvents.literal(html)).stream())
        .mapToInt(line -> CodeBlockWriter.closingLength(line, ":"))
        .max()
        .orElse(0);
  }
}
