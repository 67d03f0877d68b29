package io.pullmark.event;

import java.util.Map;

/** The blocks between {@code <think>} and {@code </think>}, which HTML shows folded away. */
public record Thinking() implements Tag.Custom {
  @Override
  public String element() {
    return "details";
  }

  @Override
  public Map<String, String> attributes() {
    return Map.of("class", "thinking");
  }

  @Override
  public boolean isBlock() {
    return true;
  }
}
