package io.pullmark.inline;

/** A run of delimiters, each char with a token of its own. The objects are reused. */
final class DelimiterRun {
  DelimiterRule rule = Emphasis.ASTERISK;

  /** Where the rule is in its parser's list of rules. */
  int ruleIndex;

  boolean canOpen;
  boolean canClose;

  /** The length of the run as written. */
  int length;

  /** The token of the first char that isn't paired yet. */
  int token;

  /** How many chars aren't paired yet. A closer is used from the left, an opener from the right. */
  int remaining;
}
