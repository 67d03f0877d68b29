package io.pullmark.block;

import io.pullmark.event.Tag;
import io.pullmark.source.Chunk;
import io.pullmark.source.LeafText;
import io.pullmark.text.Capacity;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Block structure as records in parallel arrays, in document order. A block's record is followed by
 * those of its descendants, and says how many they are. No record holds the index of another, so a
 * range of them can be moved or copied as it is.
 */
public final class Tape {
  private static final Kind[] KINDS = Kind.values();

  /** Ordinals, since each reference that is stored costs a barrier of the collector's. */
  private byte[] kinds;

  private long[] starts;
  private long[] ends;
  private int[] descendants;
  private int[] numbers;

  /** A segment's chunk, or the tag of a block that needs more than a number to describe it. */
  private @Nullable Object[] attachments;

  private int size;

  Tape(int capacity) {
    kinds = new byte[capacity];
    starts = new long[capacity];
    ends = new long[capacity];
    descendants = new int[capacity];
    numbers = new int[capacity];
    attachments = new Object[capacity];
  }

  public int size() {
    return size;
  }

  public Kind kind(int record) {
    return KINDS[kinds[record]];
  }

  /** Returns the source offset of a record's first char. */
  public long start(int record) {
    return starts[record];
  }

  /** Returns the source offset after a record's last char, before any line ending. */
  public long end(int record) {
    return ends[record];
  }

  /** Returns the index after the descendants of a closed block. */
  public int after(int record) {
    return record + 1 + descendants[record];
  }

  /** Returns the number whose meaning each {@link Kind} gives. */
  public int number(int record) {
    return numbers[record];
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
      text.appendLine(chunk, chunk.index(starts[segment]), chunk.index(ends[segment]));
    }
  }

  /** Returns a tape of its own for a closed block. */
  public Tape copyOf(int block) {
    Tape copy = new Tape(after(block) - block);
    copy.size = after(block) - block;
    copyRecords(block, copy, 0, copy.size);
    return copy;
  }

  /** Adds a copy of another tape's record. */
  void addCopy(Tape source, int record) {
    if (size == kinds.length) {
      grow();
    }
    source.copyRecords(record, this, size++, 1);
  }

  void setAfter(int record, int after) {
    descendants[record] = after - record - 1;
  }

  /** Makes a leaf start at a line within its first segment. */
  void startLeafAt(int leaf, long start) {
    numbers[leaf + 1] = start == starts[leaf + 1] ? numbers[leaf + 1] : 0;
    starts[leaf] = start;
    starts[leaf + 1] = start;
  }

  int add(Kind kind, long start, long end) {
    if (size == kinds.length) {
      grow();
    }
    setKind(size, kind);
    starts[size] = start;
    ends[size] = end;
    descendants[size] = 0;
    numbers[size] = 0;
    return size++;
  }

  /** Adds a line to the leaf at the end of the tape, by lengthening its last segment if it can. */
  void addLine(Chunk chunk, long start, long end, int padding) {
    int last = size - 1;
    if (kind(last) == Kind.SEGMENT
        && ends[last] + 1 == start
        && attachments[last] == chunk
        && !chunk.hasCarriageReturn()) {
      ends[last] = end;
    } else {
      int segment = addSegment(Kind.SEGMENT, chunk, start, end);
      numbers[segment] = padding;
    }
  }

  int addSegment(Kind kind, Chunk chunk, long start, long end) {
    int segment = add(kind, start, end);
    attachments[segment] = chunk;
    return segment;
  }

  /** Puts a block with the same bounds in the place of a record, which moves up by one. */
  void insertBefore(int record, Kind kind) {
    if (size == kinds.length) {
      grow();
    }
    move(record, record + 1);
    setKind(record, kind);
  }

  @SuppressWarnings("EnumOrdinal") // It never leaves this class.
  void setKind(int record, Kind kind) {
    kinds[record] = (byte) kind.ordinal();
  }

  void setEnd(int record, long end) {
    ends[record] = end;
  }

  void setNumber(int record, int number) {
    numbers[record] = number;
  }

  void setTag(int record, Tag tag) {
    attachments[record] = tag;
  }

  /** Makes all the records after a block its descendants. */
  void close(int record) {
    descendants[record] = size - record - 1;
  }

  /** Drops the text of the last leaf that comes after the leaf's end. */
  void trimToEnd(int leaf) {
    while (starts[size - 1] > ends[leaf]) {
      size--;
    }
    ends[size - 1] = ends[leaf];
  }

  /** Takes the last line, which starts at an offset, off a last leaf that has others. */
  void dropLastLine(int leaf, long lineStart) {
    ends[leaf] = starts[size - 1] < lineStart ? lineStart - 1 : ends[size - 2];
    trimToEnd(leaf);
  }

  /** Makes the last leaf start at a later line of its text. */
  void trimStart(int leaf, long start) {
    int firstKept = leaf + 1;
    while (ends[firstKept] < start) {
      firstKept++;
    }
    remove(leaf + 1, firstKept);
    starts[leaf] = start;
    starts[leaf + 1] = start;
  }

  void clear() {
    Arrays.fill(attachments, 0, size, null);
    size = 0;
  }

  void remove(int from, int to) {
    move(to, from);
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
    System.arraycopy(kinds, from, target.kinds, to, count);
    System.arraycopy(starts, from, target.starts, to, count);
    System.arraycopy(ends, from, target.ends, to, count);
    System.arraycopy(descendants, from, target.descendants, to, count);
    System.arraycopy(numbers, from, target.numbers, to, count);
    System.arraycopy(attachments, from, target.attachments, to, count);
  }

  private void grow() {
    int capacity = Capacity.after(size);
    kinds = Arrays.copyOf(kinds, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    descendants = Arrays.copyOf(descendants, capacity);
    numbers = Arrays.copyOf(numbers, capacity);
    attachments = Arrays.copyOf(attachments, capacity);
  }
}
