package io.pullmark.inline;

import io.pullmark.event.Event;
import io.pullmark.event.Tag;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.LimitExceededException.Limit;
import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The markup found in a leaf, in order. Text has no tokens: it is what lies between them. A bracket
 * or delimiter is added as a {@link #LITERAL} and changed if it finds its partner, so one that
 * doesn't simply stays part of the text around it.
 *
 * <p>Until the first such token, nothing can change any more, and events go straight out. Most
 * paragraphs never have one.
 */
final class Tokens {
  // The kinds are compared by order: text, replaced text, code spans, and events.

  /** Text after all. */
  private static final int LITERAL = 0;

  /** Text that isn't plain: a backslash, or what HTML must escape. */
  private static final int MARKUP_CHAR = 1;

  /** The first of three tokens that may become an element around plain text. */
  private static final int RESERVED = 2;

  /** Text that stands for its payload, a string. */
  private static final int REPLACED = 3;

  // A code span in single backticks, with or without chars that HTML must escape.
  private static final int CODE = 4;
  private static final int PLAIN_CODE = 5;

  // The payload of these three is their event.
  private static final int LEAF = 6;
  private static final int START = 7;
  private static final int END = 8;

  private static final int MIN_CAPACITY = 16;
  private static final int[] NO_INTS = {};
  private static final Object[] NO_PAYLOADS = {};

  private final LeafText text;
  private final EventQueue out;
  private final PendingText pending;

  private int[] kinds = NO_INTS;
  private int[] starts = NO_INTS;
  private int[] ends = NO_INTS;
  private @Nullable Object[] payloads = NO_PAYLOADS;
  private int size;

  Tokens(LeafText text, EventQueue out) {
    this.text = text;
    this.out = out;
    this.pending = new PendingText(text, out);
  }

  int size() {
    return size;
  }

  int start(int token) {
    return starts[token];
  }

  int end(int token) {
    return ends[token];
  }

  boolean isReserved(int token) {
    return kinds[token] == RESERVED;
  }

  /** Returns whether a token is anything but text as it stands. */
  boolean isMarkup(int token) {
    return kinds[token] >= REPLACED;
  }

  /** Returns the position after the last token that is anything but text as it stands. */
  int markupEnd() {
    int token = size - 1;
    while (token >= 0 && !isMarkup(token)) {
      token--;
    }
    return token < 0 ? pending.start() : ends[token];
  }

  /** Returns 1 if a token starts a link or an image, -1 if it ends one, and 0 otherwise. */
  int linkDepthChange(int token) {
    if (kinds[token] == START && payloads[token] instanceof Event.Start start) {
      return isLink(start.tag()) ? 1 : 0;
    }
    return kinds[token] == END && payloads[token] instanceof Event.End end && isLink(end.tag())
        ? -1
        : 0;
  }

  private static boolean isLink(Tag tag) {
    return tag instanceof Tag.Link || tag instanceof Tag.Image;
  }

  /** Returns the position from which all that was scanned is plain text. */
  int lastEnd() {
    return size == 0 ? pending.start() : ends[size - 1];
  }

  /** Returns the position before which all is emitted. */
  int emittedEnd() {
    return pending.start();
  }

  /** Starts on a leaf, at a position. */
  void reset(int from) {
    size = 0;
    pending.reset(from);
  }

  /** Makes a range of tokens text again, whatever chars it holds. */
  void unmark(int from, int to) {
    Arrays.fill(kinds, from, to, MARKUP_CHAR);
  }

  /** Forgets the tokens from a position on, and returns how many are left. */
  int truncate(int position) {
    // An end without chars of its own, as a bare link has, belongs to what is before it.
    while (size > 0
        && starts[size - 1] >= position
        && !(kinds[size - 1] == END && ends[size - 1] == position)) {
      size--;
    }
    return size;
  }

  /** Adds what is text for now, and returns its token. */
  int addLiteral(int start, int end) {
    return add(LITERAL, start, end);
  }

  /** Notes a char that keeps the text around it from being marked as plain. */
  void addMarkupChar(int at) {
    if (size == 0) {
      pending.markNotPlain();
    } else {
      add(MARKUP_CHAR, at, at + 1);
    }
  }

  void addReplacement(int start, int end, String replacement) {
    int token = add(REPLACED, start, end);
    payloads[token] = replacement;
  }

  /** Makes a literal stand for nothing. */
  void hide(int token) {
    set(token, REPLACED, ends[token], "");
  }

  void setReplacement(int token, String replacement) {
    payloads[token] = replacement;
  }

  void addLeaf(int start, int end, Event event) {
    if (size == 0) {
      pending.emitUpTo(start);
      emit(event, end);
    } else {
      int token = add(LEAF, start, end);
      payloads[token] = event;
    }
  }

  /** Adds a code span whose content is its text as it stands, less one backtick at each end. */
  void addCode(int start, int end, boolean plain) {
    if (size == 0) {
      pending.emitWithCode(start, end, plain);
    } else {
      add(plain ? PLAIN_CODE : CODE, start, end);
    }
  }

  /** Adds an element whose content is the text from {@code from} to {@code to}, as it stands. */
  void addVerbatimElement(int start, int from, int to, int end, Element element) {
    int opener = addLiteral(start, from);
    add(MARKUP_CHAR, from, from);
    pair(opener, from, addLiteral(to, end), end, element);
  }

  /** Adds tokens at a position that {@link #fillElement} can use later, and returns the first. */
  int reserveElement(int at) {
    int token = add(RESERVED, at, at);
    add(MARKUP_CHAR, at, at);
    add(LITERAL, at, at);
    return token;
  }

  /** Makes reserved tokens an element around a range of text, which has no markup of its own. */
  void fillElement(int token, int start, int end, Element element) {
    starts[token] = start;
    starts[token + 2] = end;
    pair(token, start, token + 2, end, element);
  }

  /** Turns two literals into the start and the end of an element, and says where each ends. */
  void pair(int opener, int openerEnd, int closer, int closerEnd, Element element) {
    set(opener, START, openerEnd, element.start());
    set(closer, END, closerEnd, element.end());
  }

  /** Adds the events of all that is left. */
  void emitRest(int maxNesting) {
    int depth = 0;
    for (int token = 0; token < size; token++) {
      int kind = kinds[token];
      if (kind >= LEAF) {
        pending.emitUpTo(starts[token]);
        depth += kind == START ? 1 : kind == END ? -1 : 0;
        if (depth > maxNesting) {
          throw new LimitExceededException(
              Limit.NESTING, maxNesting, text.position(starts[token]).line());
        }
        emit((Event) Objects.requireNonNull(payloads[token]), ends[token]);
      } else if (kind >= CODE) {
        pending.emitWithCode(starts[token], ends[token], kind == PLAIN_CODE);
      } else if (kind == MARKUP_CHAR) {
        pending.markNotPlain();
      } else if (kind == REPLACED) {
        pending.replace(starts[token], ends[token], String.valueOf(payloads[token]));
      }
    }
    pending.emitUpTo(text.length());
  }

  private void emit(Event event, int end) {
    out.add(event);
    pending.skipTo(end);
  }

  private void set(int token, int kind, int end, Object payload) {
    kinds[token] = kind;
    ends[token] = end;
    payloads[token] = payload;
  }

  private int add(int kind, int start, int end) {
    if (size == kinds.length) {
      grow();
    }
    kinds[size] = kind;
    starts[size] = start;
    ends[size] = end;
    return size++;
  }

  private void grow() {
    int capacity = Math.max(MIN_CAPACITY, Capacity.after(size));
    kinds = Arrays.copyOf(kinds, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    payloads = Arrays.copyOf(payloads, capacity);
  }
}
