package io.pullmark.source;

import io.pullmark.text.Chars;
import io.pullmark.text.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;

/**
 * Rules out labels that a UTF-8 file can't define, from one look at what stands around each {@code
 * ]:} in its bytes. Without it, one {@code [x]} in prose has the whole file scanned a second time.
 *
 * <p>Only the end of a label counts, from its last bracket on. Of a label on several lines, which
 * may have the markers of block quotes in it, only the last word does.
 */
final class LabelSieve {
  private static final int BUFFER_BYTES = 64 * 1024;

  /** How many bytes before a {@code ]:} are sure to be at hand. */
  private static final int REACH = 8 * 1024;

  private static final int MAX_BITS = 1 << 24;

  /**
   * What may come before a definition: a line ending, or the end of any container's marker. A new
   * kind of container must add its own.
   */
  private static final String BEFORE_DEFINITION = "\n\r>-+*.):";

  private final int size;
  private final BitSet hashes = new BitSet();

  private LabelSieve(int size) {
    this.size = size;
  }

  /** Returns a sieve that rules nothing out. */
  static LabelSieve open() {
    LabelSieve sieve = new LabelSieve(1);
    sieve.hashes.set(0);
    return sieve;
  }

  static LabelSieve of(InputStream utf8, long length) throws IOException {
    LabelSieve sieve = new LabelSieve((int) Math.min(length + 1, MAX_BITS));
    byte[] bytes = new byte[(int) Math.min(length + 1, BUFFER_BYTES) + REACH];
    int kept = 0;
    for (int count; (count = utf8.read(bytes, kept, bytes.length - kept)) > 0; ) {
      int end = kept + count;
      String view = new String(bytes, 0, end, StandardCharsets.ISO_8859_1);
      for (int at = nextColon(view, kept); at > 0; at = nextColon(view, at + 1)) {
        int start = afterLastBracket(bytes, at - 1);
        if (start == 0) {
          return open();
        } else if (!isProse(bytes, start, at, end)) {
          sieve.add(new String(bytes, start, at - 1 - start, StandardCharsets.UTF_8));
        }
      }
      kept = Math.min(end, REACH);
      System.arraycopy(bytes, end - kept, bytes, 0, kept);
    }
    return sieve;
  }

  /** Returns false only if nothing in the file defines a {@link Labels#key}. */
  boolean mayDefine(String key) {
    String end = key.substring(Math.max(key.lastIndexOf('['), key.lastIndexOf(']')) + 1);
    return hashes.get(bit(withoutCaret(end))) || hashes.get(bit(lastWord(end)));
  }

  /**
   * Returns the position of the colon of the next {@code ]:}, or 0. A string is searched faster
   * than an array.
   */
  private static int nextColon(String bytes, int from) {
    int bracket = bytes.indexOf(']', from - 1);
    while (bracket >= 0 && !bytes.startsWith(":", bracket + 1)) {
      bracket = bytes.indexOf(']', bracket + 1);
    }
    return bracket + 1;
  }

  /** Returns the position after the last bracket before another, or 0 if none is in reach. */
  private static int afterLastBracket(byte[] bytes, int bracket) {
    int at = bracket;
    while (at > 0 && bytes[at - 1] != '[' && bytes[at - 1] != ']') {
      at--;
    }
    return at;
  }

  /** Returns whether a whole label stands after other text, or has a blank line for its URL. */
  private static boolean isProse(byte[] bytes, int label, int colon, int end) {
    int before = label - 2;
    while (before >= 0 && Chars.isSpaceOrTab(bytes[before])) {
      before--;
    }
    // A negative byte may end a byte-order mark, and a backslash may put the bracket in the label.
    if (bytes[label - 1] != '[' || before < 0 || bytes[before] < 0 || bytes[before] == '\\') {
      return false;
    }
    boolean blankLine = colon + 2 < end && bytes[colon + 1] == '\n' && bytes[colon + 2] == '\n';
    return BEFORE_DEFINITION.indexOf(bytes[before]) < 0 || (blankLine && bytes[label] != '^');
  }

  private void add(String label) {
    String asParsed = label.replace('\0', '\uFFFD').replace('\r', '\n');
    String key = Labels.key(asParsed);
    hashes.set(bit(asParsed.indexOf('\n') < 0 ? withoutCaret(key) : lastWord(key)));
  }

  /** A footnote's key lacks the caret that stands before its label. */
  private static String withoutCaret(String key) {
    int start = 0;
    while (start < key.length() && (key.charAt(start) == '^' || key.charAt(start) == ' ')) {
      start++;
    }
    return key.substring(start);
  }

  /** Returns the last word, with a space put before it, which no whole key starts with. */
  private static String lastWord(String key) {
    int end = key.length();
    while (end > 0 && partsWords(key.charAt(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && !partsWords(key.charAt(start - 1))) {
      start--;
    }
    return " ".concat(key.substring(start, end));
  }

  private static boolean partsWords(char c) {
    return c == ' ' || c == '>' || c == '^';
  }

  private int bit(String text) {
    return Math.floorMod(text.hashCode(), size);
  }
}
