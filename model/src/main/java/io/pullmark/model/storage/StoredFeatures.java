package io.pullmark.model.storage;

import io.pullmark.model.features.FeatureTemplate;
import io.pullmark.model.features.SymbolTable;
import java.util.Arrays;

/**
 * Finds features by their first value. They stay in the bytes of the binary form, which have been
 * checked, and are decoded when they are first needed.
 */
public final class StoredFeatures {
  // A run is the features that share a template and a first value. These are its fields.
  private static final int TEMPLATE = 0;
  private static final int START = 1;
  private static final int COUNT = 2;
  private static final int NEXT = 3;
  private static final int FIELDS = 4;

  private final byte[] bytes;

  /** For each symbol, where in {@link #runs} the chain of its runs starts. Zero ends a chain. */
  private final int[] chains;

  private int[] runs = new int[1024 * FIELDS];
  private int lastRun;

  StoredFeatures(byte[] bytes, int symbols) {
    this.bytes = bytes;
    this.chains = new int[symbols];
  }

  void startRun(FeatureTemplate template, int first, int start) {
    lastRun += FIELDS;
    if (lastRun == runs.length) {
      runs = Arrays.copyOf(runs, 2 * runs.length);
    }
    runs[lastRun + TEMPLATE] = template.ordinal();
    runs[lastRun + START] = start;
    runs[lastRun + NEXT] = chains[first];
    chains[first] = lastRun;
  }

  /** Counts one more feature in the latest run. */
  void extendRun() {
    runs[lastRun + COUNT]++;
  }

  /**
   * Returns the features that have a first value, which is 0 for the bias.
   *
   * @param templates the bit set of the ordinals of the templates that are wanted
   */
  public Cursor find(int first, long templates) {
    return new Cursor(first == SymbolTable.ABSENT ? 0 : chains[first], templates);
  }

  /** Steps through features. It starts before the first. */
  public final class Cursor {
    private final long templates;
    private int nextRun;
    private int featuresLeft;
    private int position;
    private FeatureTemplate template = FeatureTemplate.BIAS;
    private int second;

    private Cursor(int run, long templates) {
      this.nextRun = run;
      this.templates = templates;
    }

    /**
     * Moves to the next feature, and tells whether there is one.
     *
     * @param weights is overwritten with its weights, by tag
     */
    public boolean next(byte[] weights) {
      while (featuresLeft == 0) {
        if (nextRun == 0) {
          return false;
        }
        if (((templates >>> runs[nextRun + TEMPLATE]) & 1) != 0) {
          template = FeatureTemplate.ALL.get(runs[nextRun + TEMPLATE]);
          position = runs[nextRun + START];
          featuresLeft = runs[nextRun + COUNT];
        }
        nextRun = runs[nextRun + NEXT];
      }
      featuresLeft--;
      int values = template.parts.size();
      if (values > 0) {
        readNumber();
      }
      second = values > 1 ? readNumber() : 0;
      Arrays.fill(weights, (byte) 0);
      for (int count = readNumber(); count > 0; count--) {
        int tag = readNumber();
        int zigzag = readNumber();
        weights[tag] = (byte) ((zigzag >>> 1) ^ -(zigzag & 1));
      }
      return true;
    }

    public FeatureTemplate template() {
      return template;
    }

    /** Returns the symbol of the second value, or 0 if the template has none. */
    public int second() {
      return second;
    }

    private int readNumber() {
      int number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes[position++];
        number |= (next & 0x7F) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }
  }
}
