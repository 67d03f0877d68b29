package io.pullmark.filter.html;

import io.pullmark.event.Tag;
import java.util.Map;

/** Makes the exported tag of an element, which this package can't name without a cycle. */
public interface ElementFactory {
  Tag.Custom create(String name, Map<String, String> attributes, boolean isBlock);
}
