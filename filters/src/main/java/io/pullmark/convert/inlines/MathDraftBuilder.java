package io.pullmark.convert.inlines;

import io.pullmark.convert.escapes.InlineDraft;
import io.pullmark.convert.syntax.InlineContext;
import io.pullmark.convert.syntax.LiteralSpelling;
import io.pullmark.convert.syntax.ParserQueries;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import io.pullmark.text.MathSyntax;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** Adds formulas to a draft, each in the first notation that the reader would take it in. */
final class MathDraftBuilder {
  private static final int MIN_FENCE = 3;
  private static final MathSyntax ALL_NOTATIONS = new MathSyntax(true, true);

  private final TargetDialect dialect;
  private final InlineContext place;
  private final InlineDraft draft;

  /** How deep the text so far is in braces, which decides how dollars pair. */
  private int openBraces;

  MathDraftBuilder(TargetDialect dialect, InlineContext place, InlineDraft draft) {
    this.dialect = dialect;
    this.place = place;
    this.draft = draft;
  }

  void noteText(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      openBraces = Math.max(0, openBraces + (c == '{' ? 1 : c == '}' ? -1 : 0));
    }
  }

  /** Returns whether a digit after a formula would keep its dollar from closing. */
  boolean mindsDigits() {
    return !dialect.has(Extension.STRICT_MATH) && draft.charAt(draft.length() - 1) == '$';
  }

  /**
   * Adds a formula; as text, if no notation can hold it.
   *
   * @param next the first char of what follows it
   * @param alone whether it is all that its leaf holds
   */
  void add(String tex, boolean display, char next, boolean alone) {
    String dollars = display ? "$$" + tex + "$$" : "$" + tex + "$";
    boolean loose =
        !dialect.has(Extension.STRICT_MATH)
            && dialect.mayHave(Extension.MATH)
            && ParserQueries.isMath(dollars, openBraces);
    if (loose && !(dialect.has(Extension.LATEX_MATH) && display && tex.contains("\n"))) {
      draft.addRaw(dollars, place.isOneLine());
      return;
    }
    boolean mayBeFenced = display && alone && dialect.has(Extension.STRICT_MATH) && fitsFence(tex);
    for (String markdown : strictSpellings(tex, display, dollars)) {
      boolean block = isBlock(markdown);
      if ((block || !mayBeFenced)
          && isReadWhole(block ? markdown : InlineDraft.asRaw(markdown, place.isOneLine()), next)) {
        if (block) {
          draft.addMarkup(markdown);
        } else {
          draft.addRaw(markdown, place.isOneLine());
        }
        return;
      }
    }
    if (mayBeFenced) {
      String fence =
          Strings.repeat("`", Math.max(MIN_FENCE, LiteralSpelling.backtickRuns(tex).length()));
      draft.addMarkup(fence + "math" + tex + fence);
    } else if (loose) {
      draft.addRaw(dollars, place.isOneLine());
    } else {
      draft.addText(dollars);
    }
  }

  private List<String> strictSpellings(String tex, boolean display, String dollars) {
    List<String> spellings = new ArrayList<>();
    if (dialect.has(Extension.STRICT_MATH) && (display || !tex.startsWith("$"))) {
      spellings.add(dollars);
    }
    if (dialect.mayHave(Extension.LATEX_MATH)) {
      spellings.add(display ? "\\[" + tex + "\\]" : "\\(" + tex + "\\)");
    }
    if (dialect.mayHave(Extension.STRICT_MATH) && !display) {
      spellings.add("$`" + tex + "`$");
    }
    return spellings;
  }

  /** In a block, which opens on a line of its own, lines needn't be kept from starting others. */
  private boolean isBlock(String markdown) {
    return draft.charAt(draft.length() - 1) == '\n'
        && !place.isOneLine()
        && (markdown.startsWith("$$") || markdown.startsWith("\\["))
        && Strings.isBlank(Strings.firstLine(markdown).substring(2))
        && !markdown.contains("\n```");
  }

  private boolean isReadWhole(String markdown, char next) {
    char[] chars = (draft.charAt(draft.length() - 1) + markdown + next + Chars.END).toCharArray();
    return ALL_NOTATIONS.scan(chars, 1) == markdown.length() + 1;
  }

  private boolean fitsFence(String tex) {
    return !place.isOneLine()
        && place != InlineContext.SETEXT_HEADING
        && tex.startsWith("\n")
        && tex.endsWith("\n");
  }
}
