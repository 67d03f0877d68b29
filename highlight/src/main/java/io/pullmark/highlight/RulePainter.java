package io.pullmark.highlight;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Paints by regular expressions, the first that matches at each place. Time is linear as long as no
 * rule fails after reading past the end of a line, since the scan goes on after each match.
 */
record RulePainter(List<Rule> rules) implements Painter {
  record Rule(Style style, Pattern pattern) {}

  static Rule rule(Style style, String regex) {
    return new Rule(style, Pattern.compile(regex, Pattern.MULTILINE));
  }

  /** Returns a rule for whole words, which spaces separate. */
  static Rule words(Style style, String words) {
    return rule(style, "(?:" + words.replace(' ', '|') + ")\\b");
  }

  static RulePainter of(Rule... rules) {
    return new RulePainter(List.of(rules));
  }

  @Override
  public void paint(String code, Canvas canvas) {
    paint(code, 0, code.length(), canvas);
  }

  void paint(String code, int start, int end, Canvas canvas) {
    Matcher[] matchers = new Matcher[rules.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] =
          rules.get(i).pattern().matcher(code).useTransparentBounds(true).useAnchoringBounds(false);
    }
    for (int at = start; at < end; ) {
      at = paintToken(code, matchers, at, end, canvas);
    }
  }

  private int paintToken(String code, Matcher[] matchers, int start, int end, Canvas canvas) {
    for (int i = 0; i < matchers.length; i++) {
      Matcher match = matchers[i].region(start, end);
      if (match.lookingAt() && match.end() > start) {
        canvas.paint(start, match.end(), rules.get(i).style());
        return match.end();
      }
    }
    int at = start;
    while (at < end && (Character.isLetterOrDigit(code.charAt(at)) || code.charAt(at) == '_')) {
      at++;
    }
    return Math.max(at, start + 1);
  }
}
