package io.pullmark.text;

import static io.pullmark.text.Chars.END;
import static io.pullmark.text.Chars.NO_MATCH;

import org.jspecify.annotations.Nullable;

/**
 * Where a formula ends, in the notations of {@code STRICT_MATH} and {@code LATEX_MATH}. Their
 * delimiters have other uses, so {@link Formulas} judges what stands between them.
 *
 * <p>Each search ends at the next delimiter of its kind, or after a few, so failures stay linear.
 */
public record MathSyntax(boolean dollars, boolean latex) {
  public static final String DOLLARS = "$$";
  public static final String OPENING_BRACKET = "\\[";
  public static final String CLOSING_BRACKET = "\\]";

  /** How many dollars a formula may hold within braces, as in <code>\text{if $x$}</code>. */
  private static final int MAX_INNER_DOLLARS = 8;

  private static final MathSyntax BOTH = new MathSyntax(true, true);
  private static final MathSyntax DOLLARS_ONLY = new MathSyntax(true, false);
  private static final MathSyntax LATEX_ONLY = new MathSyntax(false, true);

  /** Returns null if neither notation is on. */
  public static @Nullable MathSyntax of(boolean dollars, boolean latex) {
    return dollars ? (latex ? BOTH : DOLLARS_ONLY) : latex ? LATEX_ONLY : null;
  }

  /** Returns the end of the formula whose opener is at a position, or NO_MATCH. */
  public int scan(char[] chars, int start) {
    if (chars[start] == '\\') {
      return latex && (chars[start + 1] == '(' || chars[start + 1] == '[')
          ? scanLatex(chars, start)
          : NO_MATCH;
    } else if (chars[start] != '$' || !dollars) {
      return NO_MATCH;
    }
    return switch (chars[start + 1]) {
      case '$' -> scanDoubleDollars(chars, start);
      case '`' -> scanBackticks(chars, start);
      default -> scanSingleDollars(chars, start);
    };
  }

  /** Returns the length of the opener at a position, which is that of its closer too. */
  public static int delimiterLength(char[] chars, int start) {
    return chars[start] == '\\' || chars[start + 1] == '$' || chars[start + 1] == '`' ? 2 : 1;
  }

  public static boolean isDisplay(char[] chars, int start) {
    return chars[start + 1] == (chars[start] == '$' ? '$' : '[');
  }

  private static int scanLatex(char[] chars, int start) {
    char opener = chars[start + 1];
    char closer = opener == '(' ? ')' : ']';
    for (int at = start + 2; chars[at] != END; at++) {
      char escaped = Escapes.isEscape(chars, at) ? chars[++at] : END;
      if (escaped == opener) {
        break;
      } else if (escaped == closer) {
        return Formulas.fitsBrackets(chars, start + 2, at - 1) ? at + 1 : NO_MATCH;
      }
    }
    return NO_MATCH;
  }

  private static int scanDoubleDollars(char[] chars, int start) {
    for (int at = start + 2; chars[at] != END; at += Escapes.isEscape(chars, at) ? 2 : 1) {
      if (chars[at] == '$' && chars[at + 1] == '$') {
        return Formulas.fitsDoubleDollars(chars, start + 2, at) ? at + 2 : NO_MATCH;
      }
    }
    return NO_MATCH;
  }

  /** GitHub's {@code $`a`$}. */
  private static int scanBackticks(char[] chars, int start) {
    int at = start + 2;
    while (chars[at] != '`' && chars[at] != END) {
      at++;
    }
    return at > start + 2 && chars[at] == '`' && chars[at + 1] == '$' ? at + 2 : NO_MATCH;
  }

  private static int scanSingleDollars(char[] chars, int start) {
    int braces = 0;
    int innerDollars = 0;
    for (int at = start + 1; chars[at] != END && braces >= 0; at++) {
      char c = chars[at];
      if (Escapes.isEscape(chars, at)) {
        at++;
      } else if (c == '$' && braces == 0) {
        return Formulas.fitsSingleDollars(chars, start + 1, at) ? at + 1 : NO_MATCH;
      } else if (c == '$' && ++innerDollars > MAX_INNER_DOLLARS) {
        break;
      }
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return NO_MATCH;
  }
}
