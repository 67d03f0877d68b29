package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;

/** Escapes the text that would start a block at the start of a line, or end a heading. */
public final class BlockEscapes {
  private static final int MAX_HASHES = 6;
  private static final int MAX_DIGITS = 9;
  private static final int MIN_FENCE = 3;

  private final InlineDraft draft;
  private final TargetDialect dialect;
  private final InlineContext place;

  private BlockEscapes(InlineDraft draft, TargetDialect dialect, InlineContext place) {
    this.draft = draft;
    this.dialect = dialect;
    this.place = place;
  }

  public static void mark(InlineDraft draft, TargetDialect dialect, InlineContext place) {
    BlockEscapes escapes = new BlockEscapes(draft, dialect, place);
    for (int at = 0; at < draft.length() && !place.isOneLine(); at = draft.lineEnd(at) + 1) {
      if (draft.isPlain(at)) {
        escapes.markLineStart(at);
      }
    }
    if (place == InlineContext.ATX_HEADING) {
      escapes.markClosingHashes();
    }
    if (place == InlineContext.ATX_HEADING || place == InlineContext.SETEXT_HEADING) {
      escapes.markAttributeBlock();
    }
  }

  private void markLineStart(int at) {
    char c = draft.charAt(at);
    if (Chars.isDigit(c)) {
      markListNumber(at);
    } else if (startsBlock(at, draft.runEnd(at) - at)) {
      // What is left of a run of these would be a delimiter of another length.
      draft.escape(at, "*_~`$".indexOf(c) >= 0 ? draft.runEnd(at) : at + 1);
    }
  }

  private boolean startsBlock(int at, int run) {
    boolean spaced = Chars.isSpaceTabOrNewline(draft.after(at + run));
    return switch (draft.charAt(at)) {
      case '>' -> true;
      case '#' -> run <= MAX_HASHES && spaced;
      case '-' -> (run == 1 && spaced) || consistsOf(at, "- \t") || isDelimiterRow(at);
      case '*' -> (run == 1 && spaced) || consistsOf(at, "* \t");
      case '+' -> spaced && (run == 1 || (run == MIN_FENCE && dialect.mayHaveToml()));
      case '_' -> consistsOf(at, "_ \t") && draft.lineEnd(at) - at >= MIN_FENCE;
      case '=' -> at > 0 && consistsOf(at, "=");
      case '~', '`' -> run >= MIN_FENCE;
      case '<' -> TextEscapes.mayStartTag(draft.after(at + 1));
      case '!', '?' -> run == MIN_FENCE && mayHave(Extension.ADMONITIONS);
      case '$' -> run == 2 && mayHave(Extension.STRICT_MATH);
      case '|' -> isDelimiterRow(at);
      case ':' ->
          isDelimiterRow(at)
              || (run >= MIN_FENCE && mayHave(Extension.CONTAINERS))
              || (mayFollowTerm(at) && mayHave(Extension.DEFINITION_LISTS));
      default -> false;
    };
  }

  /** Only a list that starts at 1 can interrupt a paragraph. */
  private void markListNumber(int start) {
    int end = start;
    int number = 0;
    while (end - start < MAX_DIGITS && Chars.isDigit(draft.after(end))) {
      number = number * 10 + draft.charAt(end++) - '0';
    }
    if ((draft.charAt(end) == '.' || draft.charAt(end) == ')')
        && Chars.isSpaceTabOrNewline(draft.after(end + 1))
        && (start == 0 || number == 1)) {
      draft.escape(end);
    }
  }

  private boolean mayFollowTerm(int at) {
    return at > 0 || place == InlineContext.AFTER_TERM || place == InlineContext.SETEXT_HEADING;
  }

  /** On an item's first line, the bullet could be the row's first hyphen. */
  private boolean isDelimiterRow(int at) {
    return mayHave(Extension.TABLES)
        && (at > 0 || place == InlineContext.ITEM_START)
        && consistsOf(at, "|-: \t");
  }

  private boolean consistsOf(int lineStart, String chars) {
    int at = lineStart;
    while (chars.indexOf(draft.after(at)) >= 0) {
      at++;
    }
    return draft.after(at) == '\n';
  }

  private void markClosingHashes() {
    int start = draft.length();
    while (draft.charAt(start - 1) == '#') {
      start--;
    }
    if (Chars.isSpaceTabOrNewline(draft.before(start))) {
      draft.escape(start);
    }
  }

  private void markAttributeBlock() {
    int last = draft.length() - 1;
    if ((mayHave(Extension.HEADING_ATTRIBUTES) || mayHave(Extension.ATTRIBUTES))
        && draft.charAt(last) == '}'
        && draft.chars().toString().contains("{")) {
      draft.escape(last);
    }
  }

  private boolean mayHave(Extension extension) {
    return dialect.mayHave(extension);
  }
}
