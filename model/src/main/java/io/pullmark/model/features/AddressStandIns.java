package io.pullmark.model.features;

import org.jspecify.annotations.Nullable;

/** Spots words that may be addresses, so that a model learns their kind and never their text. */
final class AddressStandIns {
  private static final String EMAIL = "<email>";
  private static final String URL = "<url>";

  /** A file name, a qualified name, or a host in a less common domain. */
  private static final String DOTTED = "<dotted>";

  private static final String[] DOMAINS = {".com", ".org", ".net", ".edu", ".gov"};

  private AddressStandIns() {}

  /** Returns the word that stands in for an address, or null for any other word. */
  static @Nullable String standIn(char[] chars, int start, int end) {
    boolean dotted = false;
    boolean at = false;
    for (int i = start; i < end; i++) {
      if (chars[i] == ':' && matches(chars, i, end, "://")) {
        return URL;
      }
      at |= chars[i] == '@';
      dotted |= chars[i] == '.' && joinsNames(chars, start, i, end);
    }
    if (at && end - start > 1) {
      return EMAIL;
    }
    if (matches(chars, start, end, "www.")) {
      return URL;
    }
    if (dotted) {
      return hasCommonDomain(chars, start, end) ? URL : DOTTED;
    }
    return null;
  }

  /** Two letters must follow the dot, which leaves out "U.S.", "e.g." and "3.14". */
  private static boolean joinsNames(char[] chars, int start, int dot, int end) {
    return dot > start
        && dot + 2 < end
        && Character.isLetterOrDigit(chars[dot - 1])
        && Character.isLetter(chars[dot + 1])
        && Character.isLetter(chars[dot + 2]);
  }

  private static boolean hasCommonDomain(char[] chars, int start, int end) {
    for (int i = start; i < end; i++) {
      for (String domain : DOMAINS) {
        int after = i + domain.length();
        if (matches(chars, i, end, domain) && (after == end || !Character.isLetter(chars[after]))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean matches(char[] chars, int at, int end, String lowerCase) {
    if (end - at < lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < lowerCase.length(); i++) {
      if (Character.toLowerCase(chars[at + i]) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
