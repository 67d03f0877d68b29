package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.TargetDialect;
import io.pullmark.options.Extension;
import io.pullmark.text.Chars;
import io.pullmark.text.HtmlTags;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The Markdown of a leaf before any escape is written. Each char is text or markup, and text can be
 * marked for a backslash or for a character reference. Beyond its edges are line endings.
 */
public final class InlineDraft {
  /** A URL or an e-mail address that is written without brackets. */
  public record BareLink(int start, int end, int element, boolean email) {}

  /**
   * The {@code [label]} after a collapsed or shortcut link, which goes if the text repeats it.
   *
   * @param opener where the link's own bracket is
   */
  public record SpareLabel(int opener, String label, boolean collapsed) {}

  public final List<Delimiter> delimiters = new ArrayList<>();
  public final List<BareLink> bareLinks = new ArrayList<>();

  /** By the position of the bracket that ends the link's text. */
  public final Map<Integer, SpareLabel> spareLabels = new HashMap<>();

  /** Where the brackets around the text of links and images are. */
  public final BitSet linkOpeners = new BitSet();

  public final BitSet linkClosers = new BitSet();

  /** Where footnote references start, and where they end. */
  public final BitSet footnoteStarts = new BitSet();

  public final BitSet footnoteEnds = new BitSet();

  /** The line endings within raw HTML and maths. */
  public final BitSet rawLineEndings = new BitSet();

  /**
   * Pairs of brackets in text that are links only if their content is a label: opener by closer.
   */
  public final Map<Integer, Integer> textBrackets = new HashMap<>();

  /** The closers of those pairs that stand within another bracket, and could close that. */
  public final BitSet innerClosers = new BitSet();

  /** Whether raw HTML has opened a link, in which no URL is one of its own. */
  public boolean inRawAnchor;

  /** Whether a link of Markdown is open. */
  public boolean inLink;

  /** The text within links of either kind. */
  final BitSet linkText = new BitSet();

  /** Where wikilinks end. */
  public final BitSet wikiLinkEnds = new BitSet();

  public final LabelEscapes labels = new LabelEscapes();

  private final StringBuilder chars = new StringBuilder();
  private final BitSet text = new BitSet();
  private final BitSet escaped = new BitSet();
  private final BitSet encoded = new BitSet();

  /** Where links and images end, and an attribute list could follow. */
  public final BitSet linkEnds = new BitSet();

  /** Whether a backslash before an opening bracket could start maths. */
  private final boolean latexMath;

  /** Whether one before a closing bracket could end maths that such an opener has started. */
  private final boolean mayCloseMath;

  public InlineDraft(TargetDialect dialect) {
    latexMath = dialect.has(Extension.LATEX_MATH);
    mayCloseMath = !latexMath && dialect.mayHave(Extension.LATEX_MATH);
  }

  public void addText(String content) {
    int start = length();
    text.set(start, start + content.length());
    linkText.set(start, start + content.length(), inRawAnchor || inLink);
    chars.append(content);
    for (int at = start; at < length(); at++) {
      if (labels.mayClose(charAt(at))) {
        encode(at);
      }
    }
  }

  /** Adds markup with a footnote's label or a wikilink's target in it. */
  public void addLabel(String markup) {
    labels.noteLabel(markup);
    addMarkup(markup);
  }

  /** Notes a raw HTML tag that is added. */
  public void noteTag(String tag) {
    inRawAnchor = HtmlTags.leavesAnchorOpen(tag, inRawAnchor);
  }

  public void addMarkup(String markup) {
    chars.append(markup);
  }

  /** Adds markup that may have several lines. */
  public void addRaw(String raw, boolean oneLine) {
    String markup = asRaw(raw, oneLine);
    for (int at = markup.indexOf('\n'); at >= 0; at = markup.indexOf('\n', at + 1)) {
      rawLineEndings.set(length() + at);
    }
    addMarkup(markup);
  }

  /** Returns markup without its blank lines, which would end the leaf. */
  public static String asRaw(String raw, boolean oneLine) {
    return Strings.lines(raw).stream()
        .filter(line -> !line.chars().allMatch(Chars::isSpaceOrTab))
        .collect(Collectors.joining(oneLine ? " " : "\n"));
  }

  /** Returns an opening bracket as it is written where it must be text. */
  public String escapedOpener(char bracket) {
    return latexMath ? CharacterReferences.of(bracket) : "\\" + bracket;
  }

  /** Returns a closing bracket as it is written where it must be text. */
  public String escapedCloser() {
    return mayCloseMath || labels.opensLatex() ? CharacterReferences.of(']') : "\\]";
  }

  public CharSequence chars() {
    return chars;
  }

  public int length() {
    return chars.length();
  }

  public char charAt(int at) {
    return at >= 0 && at < length() ? chars.charAt(at) : '\n';
  }

  boolean startsWith(String prefix, int at) {
    return at >= 0
        && at + prefix.length() <= length()
        && chars.substring(at, at + prefix.length()).equals(prefix);
  }

  boolean isText(int at) {
    return at >= 0 && text.get(at);
  }

  public boolean isMarkup(int at, char c) {
    return charAt(at) == c && !isText(at);
  }

  /** Returns whether the char is text that, so far, will be written as it is. */
  boolean isPlain(int at) {
    return isText(at) && !escaped.get(at) && !encoded.get(at);
  }

  public boolean isEscaped(int at) {
    return escaped.get(at);
  }

  public boolean isEncoded(int at) {
    return at >= 0 && encoded.get(at);
  }

  /** Marks a punctuation mark for a backslash, if it is text. */
  public void escape(int at) {
    if (isPlain(at)) {
      escaped.set(at);
    }
  }

  void escape(int from, int to) {
    for (int at = from; at < to; at++) {
      escape(at);
    }
  }

  /** Marks the code point that has a char for a character reference, if it is text. */
  public void encode(int at) {
    if (isPlain(at)) {
      int start = Character.isSurrogatePair(charAt(at - 1), charAt(at)) ? at - 1 : at;
      encoded.set(start, start + Character.charCount(chars.codePointAt(start)));
    }
  }

  /** Returns the code point that a reader will find just before a position. */
  int before(int at) {
    return at <= 0 ? '\n' : encoded.get(at - 1) ? ';' : chars.codePointBefore(at);
  }

  /** Returns the code point that a reader will find first from a position. */
  public int after(int at) {
    if (at >= length()) {
      return '\n';
    }
    return encoded.get(at) ? '&' : escaped.get(at) ? '\\' : chars.codePointAt(at);
  }

  /** Returns the end of the run of plain text that repeats the char at a position. */
  int runEnd(int from) {
    int end = from;
    while (isPlain(end) && charAt(end) == charAt(from)) {
      end++;
    }
    return end;
  }

  /** Returns where the line that has a position ends. */
  public int lineEnd(int from) {
    int end = from;
    while (after(end) != '\n') {
      end += Character.charCount(after(end));
    }
    return end;
  }
}
