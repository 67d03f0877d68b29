package io.pullmark.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.AtomicFile;
import io.pullmark.site.files.AtomicFile.Content;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The output folder, during one update. It replaces or deletes a file only if that holds just what
 * Pullmark wrote there. Threads may write different files at once.
 */
public final class OutputFolder {
  private final Folder folder;
  private final Folder source;
  private final Manifest manifest;
  private final AtomicInteger written = new AtomicInteger();
  private int removed;

  /** Folders that this update has found in bounds and made, which is slow to do for each file. */
  private final Set<Path> readyFolders = ConcurrentHashMap.newKeySet();

  public OutputFolder(Folder folder, Folder source) throws IOException {
    this.folder = folder;
    this.source = source;
    this.manifest = Manifest.open(folder);
  }

  public Folder folder() {
    return folder;
  }

  public Set<String> names() {
    return manifest.names();
  }

  /** Tells whether a file that Pullmark wrote is still there. */
  public boolean has(String name) {
    return manifest.has(name) && Files.exists(folder.resolve(name));
  }

  /** Tells whether someone else's file has a name. */
  public boolean isTaken(String name) {
    Path file = folder.resolve(name);
    try {
      return Files.exists(file, NOFOLLOW_LINKS) && !manifest.has(name, hashOf(file));
    } catch (IOException e) {
      throw DiagnosticException.reading(folder.file(name), e);
    }
  }

  public void write(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(name, out -> out.write(bytes));
  }

  /** Writes a file, unless it has that content already. */
  public void write(String name, Content content) {
    Path file = folder.resolve(name);
    try {
      boolean ready = readyFolders.contains(parent(file));
      if (!ready && !isInBounds(file)) {
        throw refusal(name, "it would be among the sources, or outside " + folder);
      } else if (!Files.exists(file, NOFOLLOW_LINKS) || needsReplacing(name, file, content)) {
        if (!ready) {
          Files.createDirectories(parent(file));
          readyFolders.add(parent(file));
        }
        put(name, file, content);
      }
    } catch (IOException e) {
      throw DiagnosticException.writing(folder.file(name), e);
    }
  }

  /** Deletes a file whose source is gone. One that was edited since is left to its editor. */
  public void remove(String name) {
    Path file = folder.resolve(name);
    try {
      if (isInBounds(file) && manifest.has(name, hashOf(file))) {
        Files.delete(file);
        removed++;
        readyFolders.clear();
        removeEmptyFolders(parent(file));
      }
      manifest.forget(name);
    } catch (IOException e) {
      throw DiagnosticException.writing(folder.file(name), e);
    }
  }

  /** Clears away what a killed build left unfinished, beside these files and those it wrote. */
  public void sweep(Collection<String> names) throws IOException {
    Stream<String> all =
        Stream.of(names, manifest.names(), Set.of(Manifest.NAME)).flatMap(Collection::stream);
    for (Path each : all.map(SitePaths::folder).distinct().map(folder::resolve).toList()) {
      if (Files.isDirectory(each) && folder.holds(each)) {
        AtomicFile.sweep(each);
      }
    }
  }

  public void saveManifest() {
    try {
      manifest.save();
    } catch (IOException e) {
      throw DiagnosticException.writing(folder.file(Manifest.NAME), e);
    }
  }

  public int written() {
    return written.get();
  }

  public int removed() {
    return removed;
  }

  private boolean needsReplacing(String name, Path file, Content content) throws IOException {
    String present = hashOf(file);
    boolean ours = manifest.has(name, present);
    boolean differs = !present.equals(Sha256.of(content));
    if (ours) {
      manifest.confirm(name, present);
    } else if (differs) {
      String why =
          manifest.has(name) ? "it was edited after the build" : "Pullmark didn't write it";
      throw refusal(name, why + "; move it away or delete it");
    }
    return differs;
  }

  /** Hashes the bytes as they are written, since a file that is copied may be changing. */
  private void put(String name, Path file, Content content) throws IOException {
    StringBuilder hash = new StringBuilder();
    AtomicFile.write(
        file,
        out -> manifest.announce(name, hash.append(Sha256.whileWriting(content, out)).toString()));
    manifest.confirm(name, hash.toString());
    written.incrementAndGet();
  }

  /** A link could lead out of the output folder, and the sources may be inside it. */
  private boolean isInBounds(Path file) throws IOException {
    Path existing = parent(file);
    while (!Files.exists(existing)) {
      existing = parent(existing);
    }
    Path real = existing.toRealPath();
    boolean amongSources =
        real.startsWith(source.path()) && source.path().startsWith(folder.path());
    return real.startsWith(folder.path()) && !amongSources;
  }

  private void removeEmptyFolders(Path innermost) {
    try {
      for (Path each = innermost; isInnerFolder(each); each = parent(each)) {
        Files.delete(each);
      }
    } catch (IOException notEmpty) {
      // It holds other files, and so do the folders around it.
    }
  }

  private boolean isInnerFolder(Path path) {
    return !path.equals(folder.path()) && Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  private DiagnosticException refusal(String name, String reason) {
    String message = "will not write " + folder.describe(name) + ": " + reason;
    return Diagnostic.of(DiagnosticKind.OUTPUT_CONFLICT, folder.file(name), message).toException();
  }

  /** Pullmark writes no links or devices, so these get a hash that no content has. */
  private static String hashOf(Path file) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) ? Sha256.of(file) : "";
  }

  private static Path parent(Path file) {
    return Objects.requireNonNull(file.getParent());
  }
}
