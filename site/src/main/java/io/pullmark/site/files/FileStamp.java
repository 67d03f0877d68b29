package io.pullmark.site.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What tells that a file has changed, without reading it.
 *
 * @param changed Unix's ctime, which moves even when a tool puts the old {@code modified} back
 * @param identity changes when an editor saves by renaming another file
 * @param unsettled whether a coarse clock could still hide a second save. When that ends, the stamp
 *     changes, and the file is read once more.
 */
public record FileStamp(
    long size, Instant modified, Instant changed, @Nullable Object identity, boolean unsettled) {
  public static final FileStamp MISSING =
      new FileStamp(-1, Instant.EPOCH, Instant.EPOCH, null, false);

  /** That of FAT, among the file systems that keep whole seconds. */
  private static final Duration COARSEST_TICK = Duration.ofSeconds(2);

  /** Times with fractions move in steps too: up to 10 ms on Linux, and 16 ms on Windows. */
  private static final Duration FINE_TICK = Duration.ofMillis(20);

  /** Returns the stamp of a file, which need not exist. */
  public static FileStamp of(Path file) {
    try {
      return of(file, Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return MISSING;
    }
  }

  public static FileStamp of(Path file, BasicFileAttributes attributes) {
    if (attributes.isOther()) {
      // A pipe's times move as it is filled, and a second reading would find it empty.
      return new FileStamp(0, Instant.EPOCH, Instant.EPOCH, attributes.fileKey(), false);
    }
    Instant modified = attributes.lastModifiedTime().toInstant();
    Instant changed = changeTime(file, modified);
    Instant now = Instant.now();
    boolean unsettled = isWithinTick(modified, now) || isWithinTick(changed, now);
    return new FileStamp(attributes.size(), modified, changed, attributes.fileKey(), unsettled);
  }

  /** Tells whether a save at {@code now} could be given the same time as an earlier one. */
  static boolean isWithinTick(Instant saved, Instant now) {
    return saved.equals(saved.truncatedTo(ChronoUnit.SECONDS))
        ? saved.plus(COARSEST_TICK).isAfter(now)
        : Duration.between(saved, now).abs().compareTo(FINE_TICK) < 0;
  }

  private static Instant changeTime(Path file, Instant otherwise) {
    try {
      return file.getFileSystem().supportedFileAttributeViews().contains("unix")
          ? ((FileTime) Files.getAttribute(file, "unix:ctime")).toInstant()
          : otherwise;
    } catch (IOException justDeleted) {
      return otherwise;
    }
  }
}
