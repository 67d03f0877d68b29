package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Block structure as records in flat arrays, in document order. A block's record is followed by
 * those of its descendants, and says how many they are. No record holds the index of another, so a
 * range of them can be moved or copied as it is.
 */
public final class Tape {
  private static final Kind[] KINDS = Kind.values();

  // A record is three longs. Its shape has its kind in the low byte, its number in the next, and
  // the count of its descendants in the high half.
  private static final int START = 0;
  private static final int END = 1;
  private static final int SHAPE = 2;
  private static final int WIDTH = 3;
  private static final long BYTE = 0xFF;

  private long[] fields;

  /** A segment's chunk, or the tag of a block that needs more than a number to describe it. */
  private @Nullable Object[] attachments;

  private int size;

  Tape(int capacity) {
    fields = new long[capacity * WIDTH];
    attachments = new Object[capacity];
  }

  public int size() {
    return size;
  }

  public Kind kind(int record) {
    return KINDS[(int) (fields[record * WIDTH + SHAPE] & BYTE)];
  }

  /** Returns the source offset of a record's first char. */
  public long start(int record) {
    return fields[record * WIDTH + START];
  }

  /** Returns the source offset after a record's last char, before any line ending. */
  public long end(int record) {
    return fields[record * WIDTH + END];
  }

  /** Returns the index after the descendants of a closed block. */
  public int after(int record) {
    return record + 1 + (int) (fields[record * WIDTH + SHAPE] >>> Integer.SIZE);
  }

  /** Returns the number whose meaning each {@link Kind} gives. */
  public int number(int record) {
    return (int) (fields[record * WIDTH + SHAPE] >>> Byte.SIZE & BYTE);
  }

  public Tag tag(int record) {
    return (Tag) Objects.requireNonNull(attachments[record]);
  }

  public Chunk chunk(int segment) {
    return (Chunk) Objects.requireNonNull(attachments[segment]);
  }

  /** Loads the segments from {@code first} up to {@code after} as the lines of a text. */
  public void load(int first, int after, LeafText text) {
    text.clear();
    for (int segment = first; segment < after; segment++) {
      Chunk chunk = chunk(segment);
      text.appendLine(chunk, chunk.index(start(segment)), chunk.index(end(segment)));
    }
  }

  /** Returns a tape of its own for a closed block. */
  public Tape copyOf(int block) {
    Tape copy = new Tape(after(block) - block);
    copy.size = after(block) - block;
    copyRecords(block, copy, 0, copy.size);
    return copy;
  }

  int add(Kind kind, long start, long end) {
    if (size == attachments.length) {
      grow();
    }
    fields[size * WIDTH + START] = start;
    fields[size * WIDTH + END] = end;
    fields[size * WIDTH + SHAPE] = kind.ordinal();
    return size++;
  }

  /** Adds a line to the leaf at the end of the tape, by lengthening its last segment if it can. */
  void addLine(Chunk chunk, long start, long end, int padding) {
    int last = size - 1;
    if (kind(last) == Kind.SEGMENT
        && end(last) + 1 == start
        && attachments[last] == chunk
        && !chunk.hasCarriageReturn()) {
      setEnd(last, end);
    } else {
      int segment = addSegment(Kind.SEGMENT, chunk, start, end);
      setNumber(segment, padding);
    }
  }

  int addSegment(Kind kind, Chunk chunk, long start, long end) {
    int segment = add(kind, start, end);
    attachments[segment] = chunk;
    return segment;
  }

  /** Puts a block with the same bounds in the place of a record, which moves up by one. */
  void insertBefore(int record, Kind kind) {
    if (size == attachments.length) {
      grow();
    }
    move(record, record + 1);
    setKind(record, kind);
  }

  void setKind(int record, Kind kind) {
    setShape(record, BYTE, kind.ordinal());
  }

  void setEnd(int record, long end) {
    fields[record * WIDTH + END] = end;
  }

  void setNumber(int record, int number) {
    setShape(record, BYTE << Byte.SIZE, (long) number << Byte.SIZE);
  }

  void setTag(int record, Tag tag) {
    attachments[record] = tag;
  }

  /** Makes all the records after a block its descendants. */
  void close(int record) {
    setShape(record, -1L << Integer.SIZE, (size - record - 1L) << Integer.SIZE);
  }

  /** Drops the text of the last leaf that comes after the leaf's end. */
  void trimToEnd(int leaf) {
    while (start(size - 1) > end(leaf)) {
      size--;
    }
    setEnd(size - 1, end(leaf));
  }

  /** Takes the last line, which starts at an offset, off a last leaf that has others. */
  void dropLastLine(int leaf, long lineStart) {
    setEnd(leaf, start(size - 1) < lineStart ? lineStart - 1 : end(size - 2));
    trimToEnd(leaf);
  }

  /** Makes the last leaf start at a later line of its text. */
  void trimStart(int leaf, long start) {
    int firstKept = leaf + 1;
    while (end(firstKept) < start) {
      firstKept++;
    }
    remove(leaf + 1, firstKept);
    fields[leaf * WIDTH + START] = start;
    fields[(leaf + 1) * WIDTH + START] = start;
  }

  void remove(int from, int to) {
    move(to, from);
  }

  private void setShape(int record, long mask, long bits) {
    int shape = record * WIDTH + SHAPE;
    fields[shape] = (fields[shape] & ~mask) | bits;
  }

  /** Moves all the records from one index on to another index. */
  private void move(int from, int to) {
    int count = size - from;
    copyRecords(from, this, to, count);
    if (to < from) {
      Arrays.fill(attachments, to + count, size, null); // Lets go of chunks that are done with.
    }
    size = to + count;
  }

  private void copyRecords(int from, Tape target, int to, int count) {
    System.arraycopy(fields, from * WIDTH, target.fields, to * WIDTH, count * WIDTH);
    System.arraycopy(attachments, from, target.attachments, to, count);
  }

  private void grow() {
    int capacity = Capacity.after(size);
    fields = Arrays.copyOf(fields, Math.multiplyExact(capacity, WIDTH));
    attachments = Arrays.copyOf(attachments, capacity);
  }
}
