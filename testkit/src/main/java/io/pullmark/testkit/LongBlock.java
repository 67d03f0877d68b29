package io.pullmark.testkit;

import java.util.function.IntFunction;

/** The shapes of a reply that is one long block. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum LongBlock {
  LIST("", i -> "- Item **" + i + "** has some `code` and a few words\n"),
  NESTED_LIST("- Top\n", i -> "  ".repeat(1 + i % 3) + "- Item " + i + " has [a link](/u) in it\n"),
  TABLE("| A | B | C |\n|---|---|---|\n", i -> "| " + i + " | some **text** | and some more |\n"),
  QUOTE("", i -> "> Line " + i + " of one *long* paragraph in a quote\n"),
  CODE("```java\n", i -> "int a" + i + " = f(\"x\") < 2 ? 1 : 0; // why\n");

  private final String opening;
  private final IntFunction<String> line;

  LongBlock(String opening, IntFunction<String> line) {
    this.opening = opening;
    this.line = line;
  }

  /** Returns whole lines of about this many chars in all. */
  public String text(int chars) {
    StringBuilder text = new StringBuilder(opening);
    for (int i = 0; text.length() < chars; i++) {
      text.append(line.apply(i));
    }
    return text.toString();
  }
}
