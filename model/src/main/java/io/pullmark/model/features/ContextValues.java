package io.pullmark.model.features;

import io.pullmark.model.PosTag;
import java.util.ArrayList;
import java.util.List;

/** The values of the attributes that have few. A value's place in its list is its number. */
public final class ContextValues {
  /** A tag's number is its ordinal, and these two follow. */
  public static final int EDGE = PosTag.values().length;

  public static final int NONE = EDGE + 1;

  private static final List<String> TAGS = tags();

  /** In the order of {@link SentenceContext}'s states. */
  private static final List<String> STATES =
      List.of("first", "main", "restart", "sub", "subdone", "done", "more");

  private static final List<String> CLAUSES =
      product(product(STATES, List.of("none", "possible", "likely")), List.of("open", "stop"));

  private static final List<String> CASINGS =
      product(
          product(List.of("lower", "mixed", "title"), List.of("later", "first")),
          List.of("xxx", "Xxx", "xXx", "XXx", "xxX", "XxX", "xXX", "XXX"));

  private ContextValues() {}

  public static List<String> of(Attribute attribute) {
    return switch (attribute) {
      case TAG, LIKELY, VERB -> TAGS;
      case CLAUSE -> CLAUSES;
      case CASING -> CASINGS;
      default -> throw new IllegalArgumentException(attribute.label);
    };
  }

  private static List<String> tags() {
    List<String> codes = new ArrayList<>();
    for (PosTag tag : PosTag.values()) {
      codes.add(tag.code());
    }
    codes.add(Attribute.EDGE);
    codes.add(Attribute.UNLISTED);
    return List.copyOf(codes);
  }

  private static List<String> product(List<String> firsts, List<String> seconds) {
    List<String> values = new ArrayList<>();
    for (String first : firsts) {
      for (String second : seconds) {
        values.add(String.join("/", first, second));
      }
    }
    return List.copyOf(values);
  }
}
