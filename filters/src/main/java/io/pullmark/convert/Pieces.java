package io.pullmark.convert;

import java.util.ArrayList;
import java.util.List;

/** Collects a text as the strings that it is given, and copies them once, at their whole size. */
final class Pieces implements Appendable {
  private final List<String> pieces = new ArrayList<>();

  @Override
  public Appendable append(CharSequence text) {
    pieces.add(text.toString());
    return this;
  }

  @Override
  public Appendable append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public Appendable append(char c) {
    return append(String.valueOf(c));
  }

  @Override
  public String toString() {
    return String.join("", pieces);
  }
}
