package io.pullmark.html;

import java.util.Locale;
import java.util.Set;

/** Checks the names of elements and attributes, which can't be escaped. */
final class Names {
  private static final Set<String> VOID =
      Set.of("area base br col embed hr img input link meta source track wbr".split(" ", -1));

  private Names() {}

  /** Returns whether the element has no end tag. */
  static boolean isVoid(String element) {
    return VOID.contains(element.toLowerCase(Locale.ROOT));
  }

  /** Returns the name if it is an ASCII letter followed by letters, digits and hyphens. */
  static String requireElement(String name) {
    boolean valid = !name.isEmpty() && isLetter(name.charAt(0));
    for (int i = 1; valid && i < name.length(); i++) {
      char c = name.charAt(i);
      valid = isLetter(c) || (c >= '0' && c <= '9') || c == '-';
    }
    if (!valid) {
      throw new IllegalArgumentException("not the name of an HTML element: \"" + name + "\"");
    }
    return name;
  }

  static String requireAttribute(String name) {
    if (!isAttribute(name)) {
      throw new IllegalArgumentException("not the name of an HTML attribute: \"" + name + "\"");
    }
    return name;
  }

  /** Returns whether a browser reads all of the name as the name of one attribute. */
  static boolean isAttribute(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= ' ' || Character.isISOControl(c) || "\"'<>/=&`".indexOf(c) >= 0) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
