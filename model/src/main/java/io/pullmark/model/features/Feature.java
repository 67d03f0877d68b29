package io.pullmark.model.features;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template with a value for each of its parts. Features sort by template, then by values. */
public record Feature(FeatureTemplate template, List<String> values)
    implements Comparable<Feature> {
  public static Feature unpack(long key, SymbolTable symbols) {
    FeatureTemplate template = FeatureTemplate.of(key);
    List<String> values = new ArrayList<>();
    for (int part = 0; part < template.parts.size(); part++) {
      values.add(symbols.text(FeatureTemplate.value(key, part)));
    }
    return new Feature(template, values);
  }

  /** Reverses {@link #text()}, or returns null if the text is no feature. */
  public static @Nullable Feature parse(String text) {
    List<String> fields = List.of(text.split(" ", -1));
    FeatureTemplate template = FeatureTemplate.labelled(fields.get(0));
    if (template == null || fields.size() != 1 + template.parts.size()) {
      return null;
    }
    return new Feature(template, fields.subList(1, fields.size()));
  }

  public String text() {
    return values.isEmpty() ? template.label : template.label + " " + String.join(" ", values);
  }

  @Override
  public int compareTo(Feature other) {
    int order = template.compareTo(other.template);
    for (int i = 0; order == 0 && i < values.size(); i++) {
      order = values.get(i).compareTo(other.values.get(i));
    }
    return order;
  }
}
