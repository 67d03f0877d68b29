package io.pullmark.site.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The owner, group and permissions that a file hands on to the one that replaces it. */
final class FileAccess {
  /** Null for a new file, and on a system without them. */
  private final @Nullable PosixFileAttributes old;

  private FileAccess(@Nullable PosixFileAttributes old) {
    this.old = old;
  }

  /**
   * Reads those of a file, which need not exist. It refuses one that may not be written, since a
   * rename asks only the folder.
   */
  static FileAccess ofWritable(Path file) throws IOException {
    if (!Files.exists(file)) {
      return new FileAccess(null);
    }
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    PosixFileAttributes old = view == null ? null : view.readAttributes();
    // Root may write any file, so the permissions are asked as well as the system.
    if (old != null
        && Collections.disjoint(
            old.permissions(), Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE))) {
      throw new FileSystemException(file.toString(), null, "it is read-only");
    } else if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return new FileAccess(old);
  }

  /** Creates the replacement, which no one else can open before {@link #copyTo} lets them. */
  OutputStream create(Path file) throws IOException {
    if (old == null) {
      return Files.newOutputStream(file, CREATE_NEW);
    }
    FileAttribute<?> ownerOnly =
        PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE));
    return Channels.newOutputStream(
        Files.newByteChannel(file, Set.of(CREATE_NEW, WRITE), ownerOnly));
  }

  /** The owner comes last, since only the owner may change the rest. */
  void copyTo(Path file) throws IOException {
    if (old == null) {
      return;
    }
    PosixFileAttributeView view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    Set<PosixFilePermission> permissions = old.permissions();
    try {
      if (!view.readAttributes().group().equals(old.group())) {
        view.setGroup(old.group());
      }
    } catch (FileSystemException notAMember) {
      permissions = withGroupAsOthers(permissions);
    }
    view.setPermissions(permissions);
    try {
      view.setOwner(old.owner());
    } catch (FileSystemException notRoot) {
      // Only root may give a file away, so it stays the writer's.
    }
  }

  /** What one group was allowed must not pass to another. */
  private static Set<PosixFilePermission> withGroupAsOthers(Set<PosixFilePermission> permissions) {
    String mode = PosixFilePermissions.toString(permissions);
    return PosixFilePermissions.fromString(mode.substring(0, 3) + mode.substring(6).repeat(2));
  }
}
