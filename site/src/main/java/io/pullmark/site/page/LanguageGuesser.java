package io.pullmark.site.page;

import io.pullmark.event.Event;
import java.lang.Character.UnicodeScript;
import java.util.List;

/**
 * Tells Japanese and Korean by their scripts. They share characters with Chinese, and a browser
 * picks the right shapes only if the page names its language.
 */
final class LanguageGuesser {
  /** A script counts if it makes up one in this many chars, so a quoted word doesn't. */
  private static final int SHARE = 10;

  private static final char FIRST_KANA = '\u3040';

  private LanguageGuesser() {}

  /** Returns a language tag, or nothing if the script doesn't settle it. */
  static String of(List<Event> events) {
    long length = 0;
    long kana = 0;
    long hangul = 0;
    for (Event event : events) {
      String text = event instanceof Event.Text prose ? prose.text() : "";
      length += text.length();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) >= FIRST_KANA) {
          UnicodeScript script = UnicodeScript.of(text.charAt(i));
          kana += script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA ? 1 : 0;
          hangul += script == UnicodeScript.HANGUL ? 1 : 0;
        }
      }
    }
    return kana * SHARE > length ? "ja" : hangul * SHARE > length ? "ko" : "";
  }
}
