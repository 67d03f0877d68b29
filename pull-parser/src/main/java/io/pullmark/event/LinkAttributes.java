package io.pullmark.event;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The <code>{width=200}</code> after a link or an image. It is an element around that one link or
 * image. The HTML writer writes no tag for it, and puts the attributes on the tag inside.
 *
 * @param attributes in order; <code>{#a .b .c}</code> gives the id "a" and the class "b c"
 */
public record LinkAttributes(Map<String, String> attributes) implements Tag.Custom {
  /** Copies the map. */
  public LinkAttributes {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }

  @Override
  public String element() {
    return "span";
  }
}
