package io.pullmark.site.template;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an unescaped {@code html}, {@code toc}, {@code stylesheet} or {@code typesetting} the
 * page's own markup, even in a section over a map of front matter that has such a key. An escaped
 * tag, a section and a dotted name still get the map's value.
 *
 * <p>JMustache doesn't say what kind of tag a name is looked up for, so this follows its next
 * steps. A value that reaches the page without passing the escaper was asked for unescaped.
 */
final class PageMarkupGuard {
  private static final Set<String> NAMES = Set.of("html", "toc", "stylesheet", "typesetting");

  private final Map<String, Object> page;

  /** JMustache tries a dotted name whole before it looks up the parts. */
  private boolean inDottedName;

  private @Nullable String markup;

  PageMarkupGuard(Map<String, Object> page) {
    this.page = page;
  }

  void lookUp(String name) {
    inDottedName |= name.contains(".");
    markup = !inDottedName && NAMES.contains(name) ? page.getOrDefault(name, "").toString() : null;
  }

  void endLookup() {
    inDottedName = false;
  }

  void openSection() {
    endLookup();
    markup = null;
  }

  void escapeValue() {
    markup = null;
  }

  CharSequence toWrite(CharSequence offered) {
    CharSequence chosen = markup == null ? offered : markup;
    markup = null;
    return chosen;
  }
}
