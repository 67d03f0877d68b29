package io.pullmark.bench;

import java.util.List;

/**
 * Hostile texts of any size, made by repeating parts.
 *
 * @param parts the text in order; one that starts with {@code *} is repeated, without the star
 */
record Family(String name, List<String> parts) {
  /** In a repeated part, this stands for a word of which all have one hash code. */
  private static final String COLLIDING = "[#]";

  /**
   * Pairing depends on whether a count is odd, on its remainder by three, and on pairs of pairs.
   */
  private static final int PERIOD = 12;

  static List<Family> builtIn() {
    return SampleTexts.text("hostile.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(Family::parse)
        .toList();
  }

  static Family parse(String line) {
    List<String> fields = List.of(line.split("\t", -1));
    return new Family(fields.get(0), fields.stream().skip(1).map(Family::unescape).toList());
  }

  /** Returns the text that has about a given length. */
  String text(int length) {
    return repeated(repeatsIn(length));
  }

  /**
   * Returns a text that is ten times as long as {@link #text}, or a few repeats more, so that it
   * has the same structure. One backtick more or less can turn all that follows from code to
   * markup.
   */
  String tenfoldText(int length) {
    int repeats = repeatsIn(length);
    return repeated(10 * repeats + Math.floorMod(repeats - 10 * repeats, PERIOD));
  }

  private int repeatsIn(int length) {
    return length
        / parts.stream()
            .filter(part -> part.startsWith("*"))
            .mapToInt(part -> repeat(part, 0).length())
            .sum();
  }

  private String repeated(int repeats) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      if (part.startsWith("*")) {
        for (int i = 0; i < repeats; i++) {
          text.append(repeat(part, i));
        }
      } else {
        text.append(part);
      }
    }
    return text.toString();
  }

  /** Numbers have one width, so that ten times the length is ten times the repeats. */
  private static String repeat(String part, int number) {
    String text = part.substring(1);
    text =
        text.contains("%")
            ? text.replace("%", Integer.toString(10_000_000 + number).substring(1))
            : text;
    return text.contains(COLLIDING) ? text.replace(COLLIDING, "[" + colliding(number) + "]") : text;
  }

  /** "a~" and "b_" hash alike, and case folding changes neither. */
  private static String colliding(int number) {
    StringBuilder word = new StringBuilder();
    for (int bit = 0; bit < 16; bit++) {
      word.append((number >> bit & 1) == 0 ? "a~" : "b_");
    }
    return word.toString();
  }

  private static String unescape(String part) {
    return part.replace("\\ruby", "\0")
        .replace("\\n", "\n")
        .replace("\\r", "\r")
        .replace("\\t", "\t")
        .replace("\\s", " ")
        .replace("\0", "\\ruby");
  }
}
