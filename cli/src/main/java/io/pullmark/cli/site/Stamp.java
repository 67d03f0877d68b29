package io.pullmark.cli.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What tells that a file has changed, without reading it.
 *
 * @param identity changes when an editor saves by renaming another file
 * @param unsettled whether a coarse clock could still hide a second save. When that ends, the stamp
 *     changes, and the file is read once more.
 */
public record Stamp(long size, Instant modified, @Nullable Object identity, boolean unsettled) {
  private static final Stamp MISSING = new Stamp(-1, Instant.EPOCH, null, false);
  private static final Duration COARSEST_TICK = Duration.ofSeconds(2);

  /** Returns the stamp of a file, which need not exist. */
  public static Stamp of(Path file) {
    try {
      return of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return MISSING;
    }
  }

  static Stamp of(BasicFileAttributes file) {
    Instant modified = file.lastModifiedTime().toInstant();
    boolean coarse = modified.equals(modified.truncatedTo(ChronoUnit.SECONDS));
    boolean unsettled = coarse && modified.plus(COARSEST_TICK).isAfter(Instant.now());
    return new Stamp(file.size(), modified, file.fileKey(), unsettled);
  }
}
