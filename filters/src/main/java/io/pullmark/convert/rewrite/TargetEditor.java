package io.pullmark.convert.rewrite;

import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.text.Chars;
import io.pullmark.text.Entities;
import io.pullmark.text.Escapes;
import org.jspecify.annotations.Nullable;

/** Edits the destination and the title of an inline link or of a definition, where they stand. */
final class TargetEditor {
  private final SourceLines source;
  private final SourceEdits edits;
  private final boolean inCell;

  TargetEditor(SourceLines source, SourceEdits edits, boolean inCell) {
    this.source = source;
    this.edits = edits;
    this.inCell = inCell;
  }

  void edit(LinkParts old, LinkParts fresh) {
    int start = (int) old.destinationSpan().start();
    int end = (int) old.destinationSpan().end();
    boolean angled = source.charAt(start - 1) == '<';
    if (!old.destination().equals(fresh.destination()) || (start == end && !angled)) {
      if (angled || LiteralSpelling.canBeBare(fresh.destination())) {
        editWords(start, end, old.destination(), fresh.destination(), angled ? "<>" : "");
      } else {
        replace(start, end, LiteralSpelling.target(fresh.destination(), ""));
      }
    }
    int afterDestination = angled ? end + 1 : end;
    int titleEnd = (int) old.titleSpan().end();
    if (old.title().equals(fresh.title())) {
      return;
    } else if (old.titleSpan().isNone()) {
      String title = " \"" + LiteralSpelling.escape(fresh.title(), "\"") + "\"";
      replace(afterDestination, afterDestination, title);
    } else if (fresh.title().isEmpty()) {
      replace(afterDestination, titleEnd + 1, "");
    } else {
      char quote = source.charAt(titleEnd);
      String delimiters = quote == ')' ? "()" : String.valueOf(quote);
      editWords((int) old.titleSpan().start(), titleEnd, old.title(), fresh.title(), delimiters);
    }
  }

  /** The escapes and entities of unchanged words stay, unless the whole would then read wrong. */
  private void editWords(int start, int end, String old, String fresh, String delimiters) {
    String raw = source.text.substring(start, end);
    String spelt = LiteralSpelling.escape(fresh, delimiters);
    int[] offsets = raw.equals(old) ? null : offsets(raw, old);
    if (offsets != null) {
      StringBuilder kept = new StringBuilder();
      int done = 0;
      for (Alignment.Gap gap : EditUnits.differences(old, fresh)) {
        kept.append(raw, done, Math.max(done, offsets[gap.oldFrom()]))
            .append(
                LiteralSpelling.escape(fresh.substring(gap.newFrom(), gap.newTo()), delimiters));
        done = offsets[gap.oldTo()];
      }
      char[] chars = (kept.append(raw, done, raw.length()).toString() + Chars.END).toCharArray();
      boolean keepsParentheses = raw.indexOf('(') < 0 && raw.indexOf(')') < 0;
      if ((keepsParentheses || fresh.contains(old))
          && Escapes.resolve(chars, 0, kept.length()).equals(fresh)) {
        spelt = kept.toString();
      }
    }
    replace(start, end, spelt);
  }

  /** Returns where each char of a value is in its spelling, or null if it has several lines. */
  private static int @Nullable [] offsets(String raw, String value) {
    char[] chars = (raw + Chars.END).toCharArray();
    int[] offsets = new int[raw.length() + 1];
    int count = 0;
    for (int at = 0; at < raw.length(); ) {
      int entityEnd = chars[at] == '&' ? Entities.scan(chars, at) : Chars.NO_MATCH;
      String entity = entityEnd == Chars.NO_MATCH ? null : Entities.decode(chars, at, entityEnd);
      for (int i = entity == null ? 1 : entity.length(); i > 0; i--) {
        offsets[count++] = at;
      }
      at = entity != null ? entityEnd : at + (Escapes.isEscape(chars, at) ? 2 : 1);
    }
    offsets[count] = raw.length();
    return count == value.length() ? offsets : null;
  }

  private void replace(int start, int end, String text) {
    edits.replace(start, end, inCell ? text.replace("\\|", "|").replace("|", "\\|") : text);
  }
}
