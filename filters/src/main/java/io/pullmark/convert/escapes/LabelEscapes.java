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

  void noteLabel(String label) {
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

  public String codeSpan(String code) {
    return LiteralSpelling.codeSpan(code, backtickRuns);
  }

  /** Returns the destination and title of an inline link, with none of the closers. */
  public String target(String destination, String title) {
    String target = LiteralSpelling.target(destination, title, !mayClose('>'));
    String spelt = mayClose('`') ? target.replace("`", CharacterReferences.of('`')) : target;
    return mayClose('$') ? spelt.replace("$", CharacterReferences.of('$')) : spelt;
  }
}
