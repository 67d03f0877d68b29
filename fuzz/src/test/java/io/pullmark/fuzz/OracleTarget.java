package io.pullmark.fuzz;

import io.pullmark.Parser;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.oracle.Oracle;

/**
 * Plain CommonMark renders as commonmark-java renders it, except where that is known to be wrong.
 */
final class OracleTarget {
  private OracleTarget() {}

  static void check(Input input) {
    String markdown = input.text();
    String ours =
        Oracle.normalize(HtmlRenderer.standard().render(Parser.commonMark().parse(markdown)));
    String theirs = Oracle.normalize(Oracle.render(markdown));
    if (!ours.equals(theirs) && !Oracle.isKnownToBeWrongAbout(markdown)) {
      Checks.requireSame("the oracle's HTML", theirs, ours);
    }
  }
}
