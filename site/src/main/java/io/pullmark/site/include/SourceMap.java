package io.pullmark.site.include;

import io.pullmark.event.LineIndex;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Leads from an offset in what was parsed back to the page's own file. Included and embedded text
 * is placed where the page asked for it. One thread uses a map at a time.
 */
public final class SourceMap {
  /** A stretch of offsets. Only in the page's own text do they advance in the file too. */
  private record Segment(long start, boolean own, String note) {}

  private final String source;
  private final NavigableMap<Long, Segment> segments = new TreeMap<>();
  private @Nullable LineIndex lines;

  public SourceMap(String source) {
    this.source = source;
    copied(0, 0);
  }

  void copied(long offset, long sourceOffset) {
    segments.put(offset, new Segment(sourceOffset, true, ""));
  }

  void included(long offset, long directive) {
    segments.put(offset, new Segment(directive, false, ""));
  }

  /** Says that offsets from one on are those of a note, which is embedded at an earlier one. */
  public void embedded(long offset, String note, long embed) {
    segments.put(offset, new Segment(sourceOffset(embed), false, note));
  }

  /** Returns the name of the embedded note that an offset is in, or nothing. */
  public String noteAt(long offset) {
    return segments.size() == 1 ? "" : segmentAt(offset).getValue().note();
  }

  public LineIndex.Position position(long offset) {
    return positionInSource(sourceOffset(offset));
  }

  LineIndex.Position positionInSource(long offset) {
    if (lines == null) {
      lines = LineIndex.of(source);
    }
    return lines.position(Math.min(offset, source.length()));
  }

  private long sourceOffset(long offset) {
    Map.Entry<Long, Segment> found = segmentAt(offset);
    Segment segment = found.getValue();
    return segment.start() + (segment.own() ? Math.max(0, offset) - found.getKey() : 0);
  }

  private Map.Entry<Long, Segment> segmentAt(long offset) {
    return Objects.requireNonNull(segments.floorEntry(Math.max(0, offset)));
  }
}
