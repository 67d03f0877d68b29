package io.pullmark.block;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A place on a tape, between two records or two lines of a leaf. What stands before it has been
 * emitted, so the rest can be copied out and emitted alone. Immutable.
 */
public final class Bookmark {
  public static final Bookmark START = at(0);

  /** The blocks around it, from the outermost. After a table comes its header row. */
  private final int[] ancestors;

  /** Those records as they were. A list may have turned loose since, or a paragraph a heading. */
  private final Tape asEmitted;

  /** The first record after it, or the segment that it stands in. */
  private final int record;

  /** Its source offset, if it is within a block. */
  private final long offset;

  private Bookmark(int[] ancestors, Tape asEmitted, int record, long offset) {
    this.ancestors = ancestors;
    this.asEmitted = asEmitted;
    this.record = record;
    this.offset = offset;
  }

  /** Returns the place before a top-level block. */
  public static Bookmark at(int record) {
    return new Bookmark(new int[0], new Tape(0), record, 0);
  }

  /** Returns a place within some blocks. One that was emitted before stays as it was then. */
  Bookmark advanceTo(Tape tape, int[] newAncestors, int newRecord, long newOffset) {
    Tape copies = new Tape(newAncestors.length);
    for (int i = 0; i < newAncestors.length; i++) {
      boolean known = i < ancestors.length && ancestors[i] == newAncestors[i];
      copies.addCopy(known ? asEmitted : tape, known ? i : newAncestors[i]);
    }
    return new Bookmark(newAncestors, copies, newRecord, newOffset);
  }

  /** Follows the tape when records are taken off its start. */
  public Bookmark shift(int records) {
    int[] shifted = Arrays.stream(ancestors).map(ancestor -> ancestor - records).toArray();
    return new Bookmark(shifted, asEmitted, record - records, offset);
  }

  /** Returns how many records come before it in a copy of the rest. */
  public int depth() {
    return ancestors.length;
  }

  public long offset() {
    return offset;
  }

  /** Returns the kind of the innermost record around it. */
  public Kind innermost() {
    return ancestors.length == 0 ? Kind.DOCUMENT : asEmitted.kind(ancestors.length - 1);
  }

  /** Returns whether the events before it would now come out differently. */
  public boolean isOutdated(Tape tape) {
    return IntStream.range(0, ancestors.length).anyMatch(i -> hasChanged(i, tape, ancestors[i]));
  }

  private boolean hasChanged(int ancestor, Tape tape, int itsRecord) {
    Kind kind = asEmitted.kind(ancestor);
    return kind != tape.kind(itsRecord)
        || (kind == Kind.LIST && !asEmitted.tag(ancestor).equals(tape.tag(itsRecord)));
  }

  /** Returns whether another place is in the same leaf as this one. */
  public boolean sharesLeafWith(Bookmark other) {
    return Arrays.equals(ancestors, other.ancestors);
  }

  /** Returns the closed blocks from here up to a later place, within the blocks around both. */
  public Tape copyUpTo(Bookmark end, Tape tape) {
    boolean withinSegment = end.depth() > 0 && end.offset > tape.start(end.record);
    Tape copy = copyRecords(tape, withinSegment ? end.record + 1 : end.record);
    if (withinSegment) {
      copy.setEnd(copy.size() - 1, end.offset - 1);
    }
    for (int ancestor : end.ancestors) {
      if (tape.kind(ancestor) != Kind.TABLE_ROW) {
        copy.close(indexInCopy(ancestor));
      }
    }
    restoreAncestors(copy);
    return copy;
  }

  /** Returns the blocks around it and the records from it up to an index, open ones left open. */
  Tape copyRecords(Tape tape, int end) {
    Tape copy = new Tape(ancestors.length + end - record + 1);
    for (int i = 0; i < ancestors.length; i++) {
      copy.addCopy(tape, ancestors[i]);
      copy.setAfter(i, Math.max(i + 1, indexInCopy(Math.min(tape.after(ancestors[i]), end))));
    }
    for (int each = record; each < end; each++) {
      copy.addCopy(tape, each);
    }
    int first = ancestors.length;
    if (first > 0 && first < copy.size()) {
      boolean inLeaf = copy.kind(first) == Kind.SEGMENT;
      if (inLeaf) {
        copy.startLeafAt(first - 1, offset);
      }
      // The paragraph would seem to open its item, and so to take a task's marker.
      int leaf = inLeaf ? first - 1 : first;
      if (copy.kind(leaf) == Kind.PARAGRAPH && (inLeaf || record > ancestors[first - 1] + 1)) {
        copy.setNumber(leaf, 1);
      }
    }
    return copy;
  }

  /**
   * Makes the blocks around it in a copy what they were when their starts were emitted, and returns
   * whether any had changed.
   */
  public boolean restoreAncestors(Tape copy) {
    boolean changed = false;
    for (int i = 0; i < ancestors.length; i++) {
      changed |= hasChanged(i, copy, i);
      copy.setKind(i, asEmitted.kind(i));
      if (asEmitted.kind(i) == Kind.LIST) {
        copy.setTag(i, asEmitted.tag(i));
      }
    }
    return changed;
  }

  /** Returns where a record is in a copy, or {@link Container#NO_RECORD} if it isn't in one. */
  int indexInCopy(int original) {
    return original >= record
        ? ancestors.length + original - record
        : Math.max(Container.NO_RECORD, Arrays.binarySearch(ancestors, original));
  }
}
