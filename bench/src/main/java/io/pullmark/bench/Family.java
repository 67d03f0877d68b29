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

  static List<Family> builtIn() {
    return Resources.text("hostile.txt")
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
    int unit =
        parts.stream()
            .filter(part -> part.startsWith("*"))
            .mapToInt(part -> repeat(part, length).length())
            .sum();
    StringBuilder text = new StringBuilder(length);
    for (String part : parts) {
      if (part.startsWith("*")) {
        for (int i = 0; i < length / unit; i++) {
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
