package io.pullmark.site.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.AtomicFile;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.files.UrlPaths;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The record of what Pullmark wrote into a folder: a header with the format's version, then a line
 * for each file, with its SHA-256 and its percent-encoded name.
 *
 * <p>A line is appended before its file is put in place, so whenever a build dies, both the old and
 * the new content are known to be ours. {@link #save} then drops the lines that are out of date.
 */
public final class Manifest {
  public static final String NAME = ".pullmark-manifest";

  private static final int VERSION = 1;
  private static final String FORMAT = "pullmark-manifest ";
  private static final Pattern HEADER = Pattern.compile(FORMAT + "([0-9]{1,9})");
  private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64}) ([!-~]+)");

  private final Path file;
  private final Map<String, Set<String>> hashes = new HashMap<>();
  private boolean changed;

  /** Unbuffered, and open from the first announcement until the manifest is saved. */
  private @Nullable OutputStream appending;

  private Manifest(Path file) {
    this.file = file;
  }

  static Manifest open(Folder out) throws IOException {
    Manifest manifest = new Manifest(out.resolve(NAME));
    if (Files.isSymbolicLink(manifest.file)) {
      throw Diagnostic.inFile(
              DiagnosticKind.OUTPUT_CONFLICT, out.file(NAME), "a manifest can't be a symbolic link")
          .toException();
    } else if (Files.exists(manifest.file)) {
      List<String> lines = Files.readAllLines(manifest.file, ISO_8859_1);
      checkHeader(lines.isEmpty() ? "" : lines.get(0), out);
      lines.forEach(manifest::readEntry);
    } else {
      manifest.changed = true;
      manifest.save();
    }
    return manifest;
  }

  public synchronized Set<String> names() {
    return Set.copyOf(hashes.keySet());
  }

  public synchronized boolean has(String name) {
    return hashes.containsKey(name);
  }

  public synchronized boolean has(String name, String hash) {
    return hashes.getOrDefault(name, Set.of()).contains(hash);
  }

  /** Records content that is about to be put in place. */
  synchronized void announce(String name, String hash) throws IOException {
    // The line break comes first, to cut off a line that a full disk left unfinished.
    if (appending == null) {
      appending = Files.newOutputStream(file, StandardOpenOption.APPEND);
    }
    appending.write(("\n" + entry(name, hash)).getBytes(ISO_8859_1));
    hashes.computeIfAbsent(name, unused -> new HashSet<>()).add(hash);
    changed = true;
  }

  /** Records that content is in place, so that none before it counts. */
  synchronized void confirm(String name, String hash) {
    Set<String> only = new HashSet<>(Set.of(hash));
    changed |= !only.equals(hashes.put(name, only));
  }

  synchronized void forget(String name) {
    changed |= hashes.remove(name) != null;
  }

  synchronized void save() throws IOException {
    OutputStream open = appending;
    appending = null;
    if (open != null) {
      open.close();
    }
    if (changed) {
      StringBuilder text = new StringBuilder(FORMAT + VERSION + "\n");
      new TreeMap<>(hashes)
          .forEach((name, all) -> all.forEach(h -> text.append(entry(name, h)).append('\n')));
      AtomicFile.write(file, out -> out.write(text.toString().getBytes(ISO_8859_1)));
      changed = false;
    }
  }

  /** Any other line is the header or was cut short, and gives no right to a file. */
  private void readEntry(String line) {
    Matcher entry = ENTRY.matcher(line);
    if (entry.matches()) {
      String name = UrlPaths.decode(entry.group(2));
      if (!name.contains("\0") && SitePaths.follow("", name).filter(name::equals).isPresent()) {
        hashes.computeIfAbsent(name, unused -> new HashSet<>()).add(entry.group(1));
      }
    }
  }

  private static String entry(String name, String hash) {
    return hash + " " + UrlPaths.encode(name);
  }

  private static void checkHeader(String line, Folder out) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw badHeader(out, "not a manifest; restore it, or build into an empty folder");
    } else if (Integer.parseInt(header.group(1)) > VERSION) {
      throw badHeader(out, "is newer than this Pullmark, which reads up to version " + VERSION);
    }
  }

  private static DiagnosticException badHeader(Folder out, String message) {
    return Diagnostic.atLine(DiagnosticKind.OUTPUT_CONFLICT, out.file(NAME), 1, message)
        .toException();
  }
}
