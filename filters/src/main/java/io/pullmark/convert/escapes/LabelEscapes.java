package io.pullmark.convert.escapes;

import io.pullmark.convert.syntax.CharacterReferences;
import io.pullmark.convert.syntax.LiteralSpelling;
import java.util.BitSet;

/**
 * Keeps a footnote's label or a wikilink's target, which can't be escaped, from opening code, maths
 * or HTML. What could close them is spelt otherwise, since a backslash doesn't hide every closer.
 */
public final class LabelEscapes {
  private static final String OPENERS = "`$<";
  private static final String CLOSERS = "`$>";

  /** The closers of what the labels so far may have opened. */
  private final BitSet closers = new BitSet();

  /** The lengths of their runs of backticks. */
  private final BitSet backtickRuns = new BitSet();

  private boolean opensLatex;

  void noteLabel(String label) {
    opensLatex |= label.contains("\\[") || label.contains("\\(");
    backtickRuns.or(LiteralSpelling.backtickRuns(label));
    for (int i = 0; i < OPENERS.length(); i++) {
      if (label.indexOf(OPENERS.charAt(i)) >= 0) {
        closers.set(CLOSERS.charAt(i));
      }
    }
  }

  public boolean mayClose(char c) {
    return closers.get(c);
  }

  /** Returns whether a backslash before a closing bracket could end maths. */
  boolean opensLatex() {
    return opensLatex;
  }

  public String codeSpan(String code) {
    return LiteralSpelling.codeSpan(code, backtickRuns);
  }

  /** Returns the destination and title of an inline link, with none of the closers. */
  public String target(String destination, String title) {
    String target = LiteralSpelling.target(destination, title, !mayClose('>'));
    String spelt = mayClose('`') ? target.replace("`", CharacterReferences.of('`')) : target;
    spelt = opensLatex ? withoutEscapedClosers(spelt) : spelt;
    return mayClose('$') ? spelt.replace("$", CharacterReferences.of('$')) : spelt;
  }

  private static String withoutEscapedClosers(String markdown) {
    StringBuilder spelt = new StringBuilder();
    for (int at = 0; at < markdown.length(); ) {
      int end = Math.min(markdown.length(), at + (markdown.charAt(at) == '\\' ? 2 : 1));
      String unit = markdown.substring(at, end);
      boolean closes = unit.equals("\\)") || unit.equals("\\]");
      spelt.append(closes ? CharacterReferences.of(unit.charAt(1)) : unit);
      at = end;
    }
    return spelt.toString();
  }
}
