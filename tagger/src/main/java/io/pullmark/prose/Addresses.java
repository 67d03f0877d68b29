package io.pullmark.prose;

/** URLs and e-mail addresses, each of which is one token. */
final class Addresses {
  private static final WordList SCHEMES = new WordList("http https ftp file mailto");
  private static final WordList WWW = new WordList("www");

  /** No address has a longer local part, and the bound keeps failed searches linear. */
  private static final int MAX_LOCAL_PART = 64;

  private Addresses() {}

  /** Returns the end of the address whose first run of letters ends at {@code run}, or else -1. */
  static int end(char[] chars, int start, int run) {
    boolean scheme =
        chars[run] == ':'
            && !Letters.isSpace(chars[run + 1])
            && SCHEMES.contains(chars, start, run);
    if (scheme
        || (chars[run] == '.'
            && Letters.isWordPart(chars[run + 1])
            && WWW.contains(chars, start, run))) {
      return urlEnd(chars, run);
    }
    int at = run;
    while (at - start < MAX_LOCAL_PART && isEmailPart(chars[at])) {
      at++;
    }
    return chars[at] == '@' && Letters.isWordPart(chars[at + 1]) ? domainEnd(chars, at + 1) : -1;
  }

  private static int urlEnd(char[] chars, int from) {
    int end = from;
    while (!Letters.isSpace(chars[end]) && chars[end] < 0x2000 && "<>\"".indexOf(chars[end]) < 0) {
      end++;
    }
    while (".,;:!?)]'*".indexOf(chars[end - 1]) >= 0) {
      end--;
    }
    return end;
  }

  private static int domainEnd(char[] chars, int from) {
    int end = Letters.skipWordParts(chars, from);
    while (isEmailPart(chars[end]) && Letters.isWordPart(chars[end + 1])) {
      end = Letters.skipWordParts(chars, end + 1);
    }
    return end;
  }

  private static boolean isEmailPart(char c) {
    return Letters.isWordPart(c) || c == '.' || c == '-' || c == '_' || c == '+';
  }
}
