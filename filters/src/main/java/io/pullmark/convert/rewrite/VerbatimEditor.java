package io.pullmark.convert.rewrite;

import io.pullmark.convert.inlines.InlineEvents;

/** Edits the words of code, raw HTML and front matter, which have no escapes. */
final class VerbatimEditor {
  private VerbatimEditor() {}

  static void editBlock(Draft draft, Block old, Block fresh) {
    int start = (int) old.content().get(0).span().start();
    String was = lines(old);
    String prefix = draft.source.prefixAt(old.start());
    edit(
        draft,
        was,
        start,
        draft.source.lineEnd(lastLine(draft.source, was, start)),
        lines(fresh),
        prefix);
  }

  private static String lines(Block block) {
    StringBuilder text = new StringBuilder();
    block.content().forEach(event -> text.append(InlineEvents.literal(event)));
    boolean ended = text.length() > 0 && text.charAt(text.length() - 1) == '\n';
    return text.substring(0, text.length() - (ended ? 1 : 0));
  }

  private static int lastLine(SourceLines source, String text, int start) {
    int line = start;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      line = source.nextLine(line);
    }
    return line;
  }

  /** Each line of the old text is the end of a line of the source, whatever prefix that has. */
  static void edit(Draft draft, String old, int start, int end, String fresh, String prefix) {
    SourceLines source = draft.source;
    int[] offsets = new int[old.length() + 1];
    int line = start;
    for (int from = 0; from <= old.length(); ) {
      int newline = old.indexOf('\n', from);
      int to = newline < 0 ? old.length() : newline;
      int lineEnd = newline < 0 ? end : source.lineEnd(line);
      for (int at = from; at <= to; at++) {
        offsets[at] = Math.max(line, lineEnd - (to - at));
      }
      line = newline < 0 ? end : source.nextLine(lineEnd);
      from = to + 1;
    }
    for (Alignment.Gap gap : EditUnits.differences(old, fresh)) {
      draft.edits.replace(
          offsets[gap.oldFrom()],
          offsets[gap.oldTo()],
          source.prefixed(fresh.substring(gap.newFrom(), gap.newTo()), prefix));
    }
  }
}
