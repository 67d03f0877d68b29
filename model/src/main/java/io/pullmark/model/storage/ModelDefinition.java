package io.pullmark.model.storage;

import io.pullmark.model.PosTag;
import io.pullmark.model.features.Attribute;
import io.pullmark.model.features.Feature;
import java.util.List;
import java.util.SortedMap;

/**
 * A model in plain strings: what training makes, what the JSON form spells out, and what the binary
 * form is compiled from. The maps are sorted so that equal models are stored as equal bytes.
 *
 * @param version the version of the stored forms that it is written in
 * @param tags the tags that it gives; weights and bit sets are indexed like this list
 * @param unknown the bit set of the tags that an unknown word may get
 * @param words the known words, each with the bit set of the tags it may get
 * @param seen the values of {@link Attribute#SEEN}, by lower-case word
 * @param wordNet the values of {@link Attribute#WORDNET}, by lower-case word
 * @param written the values of {@link Attribute#WRITTEN}, by word; none in version 1
 * @param verbMargin a sentence with no verb gets one that lost by less than this; 0 in version 1
 * @param weights the weights of each feature, by tag
 */
public record ModelDefinition(
    int version,
    List<PosTag> tags,
    long unknown,
    SortedMap<String, Long> words,
    SortedMap<String, String> seen,
    SortedMap<String, String> wordNet,
    SortedMap<String, String> written,
    int verbMargin,
    SortedMap<Feature, short[]> weights) {

  /** The newest version of both stored forms, which training makes. */
  public static final int VERSION = 2;

  /** No weight is further from zero, so each fits in a byte. */
  public static final int MAX_WEIGHT = Byte.MAX_VALUE;

  /** No known word may get more tags, so a weight for each fits in a long. */
  public static final int MAX_CANDIDATES = Long.BYTES;

  /** The largest verb margin. */
  static final int MAX_MARGIN = 9999;

  /** No string is longer. */
  static final int MAX_STRING = 255;

  /** Returns the bit set of all the tags. */
  public static long anyOf(List<PosTag> tags) {
    return (1L << tags.size()) - 1;
  }

  static boolean isSupported(int version) {
    return version >= 1 && version <= VERSION;
  }

  /** Returns why a version that isn't supported can't be read. */
  static String unsupported(int version) {
    return version > VERSION
        ? "format version "
            + version
            + " is newer than version "
            + VERSION
            + ", which this Pullmark reads; upgrade Pullmark"
        : "corrupt: there is no format version " + version;
  }
}
