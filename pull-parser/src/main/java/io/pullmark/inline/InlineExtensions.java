package io.pullmark.inline;

import static io.pullmark.text.Chars.NO_MATCH;

import io.pullmark.options.Extension;
import io.pullmark.options.InlineScanner;
import io.pullmark.source.LeafText;
import io.pullmark.source.Settings;
import io.pullmark.text.MathSyntax;
import org.jspecify.annotations.Nullable;

/** Offers a char that CommonMark has no use for to each extension that is on, in turn. */
final class InlineExtensions {
  private final LeafText text;
  private final Tokens tokens;
  private final boolean latex;
  private final InlineSyntax syntax;
  private final Delimiters delimiters;
  private final @Nullable BareLinks bareLinks;
  private final @Nullable Maths maths;
  private final @Nullable StrictMaths strictMaths;
  private final @Nullable SmartPunctuation smartPunctuation;
  private final CustomScanners customScanners;

  InlineExtensions(
      Settings settings,
      InlineSyntax syntax,
      LeafText text,
      Tokens tokens,
      Delimiters delimiters,
      Brackets brackets,
      RawHtml rawHtml) {
    this.text = text;
    this.tokens = tokens;
    this.latex = settings.has(Extension.LATEX_MATH);
    this.syntax = syntax;
    this.delimiters = delimiters;
    this.bareLinks =
        settings.has(Extension.AUTOLINKS)
            ? new BareLinks(text, tokens, brackets, rawHtml, settings.has(Extension.CJK_EMPHASIS))
            : null;
    boolean looseDollars = settings.has(Extension.MATH) && !settings.has(Extension.STRICT_MATH);
    MathSyntax mathSyntax = settings.mathSyntax();
    this.maths = looseDollars ? new Maths(text, tokens) : null;
    this.strictMaths = mathSyntax == null ? null : new StrictMaths(mathSyntax, text, tokens);
    this.smartPunctuation =
        settings.has(Extension.SMART_PUNCTUATION) ? new SmartPunctuation(text, tokens) : null;
    this.customScanners = new CustomScanners(text, tokens);
  }

  /** Returns the position at which to go on, or NO_MATCH if the char is text. */
  int scan(int at) {
    char c = text.chars()[at];
    int end = NO_MATCH;
    if (bareLinks != null && (c == '.' || c == ':' || c == '@')) {
      end = bareLinks.scan(at);
    }
    if (end == NO_MATCH && smartPunctuation != null) {
      end = smartPunctuation.scan(at);
    }
    if (end != NO_MATCH) {
      return end;
    } else if (c == '$' && maths != null) {
      return maths.scan(at);
    } else if (c == '$' && strictMaths != null && syntax.hasDollars()) {
      return strictMaths.scan(at);
    } else if (syntax.delimiterRuleIndex(c) >= 0) {
      return delimiters.scan(at);
    }
    InlineScanner scanner = syntax.scanner(c);
    return scanner == null ? NO_MATCH : customScanners.scan(scanner, at);
  }

  /** Scans from a backslash, and returns the end of the formula that it opens, or NO_MATCH. */
  int scanLatex(int at) {
    return strictMaths == null ? NO_MATCH : strictMaths.scan(at);
  }

  /** Returns the end of what a scanner that goes first finds at a char, or NO_MATCH. */
  int scanFirst(int at) {
    InlineScanner scanner = syntax.firstScanner(text.chars()[at]);
    return scanner == null ? NO_MATCH : customScanners.scan(scanner, at);
  }

  /**
   * Scans from a dollar or a backslash in a leaf that is being written, where a formula may run to
   * the end. Returns the position at which to go on, or NO_MATCH if it is nothing of the kind.
   */
  int scanUnfinishedFormula(int at, Guesses guesses) {
    char[] chars = text.chars();
    boolean opener =
        chars[at] == '$'
            ? syntax.hasDollars()
            : latex && (chars[at + 1] == '(' || chars[at + 1] == '[');
    if (!opener) {
      return NO_MATCH;
    } else if (OpenFormulas.isSure(chars, at, text.length())) {
      StrictMaths.add(text, tokens, at, OpenFormulas.closerStart(chars, at), text.length());
      return text.length();
    }
    return guesses.cutsAtFormula(at) ? at : NO_MATCH;
  }

  /** Ends a leaf whose delimiters are paired. */
  void finish() {
    if (bareLinks != null) {
      bareLinks.finish();
    }
  }

  void reset() {
    if (bareLinks != null) {
      bareLinks.reset();
    }
    if (maths != null) {
      maths.reset();
    }
    if (smartPunctuation != null) {
      smartPunctuation.reset();
    }
    customScanners.reset();
  }
}
