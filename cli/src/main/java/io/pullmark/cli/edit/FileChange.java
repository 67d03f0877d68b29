package io.pullmark.cli.edit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.pullmark.cli.console.CommandException;
import io.pullmark.site.files.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a file holds and what it should, as text and as bytes. */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared.
public record FileChange(
    Path path, String oldText, String newText, byte[] oldBytes, byte[] newBytes) {
  private static final int CONTEXT_LINES = 3;

  /** Returns a unified diff, for {@code patch -p0}. */
  public String diff() {
    List<String> old = lines(oldText);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            path.toString(),
            path.toString(),
            old,
            DiffUtils.diff(old, lines(newText)),
            CONTEXT_LINES);
    return String.join("\n", diff) + "\n";
  }

  /** As in diff and patch, a carriage return is part of its line. */
  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String unended = lines.remove(lines.size() - 1);
    if (!unended.isEmpty()) {
      lines.add(unended + "\n\\ No newline at end of file");
    }
    return lines;
  }

  public void requireWritable() {
    Path folder = path.toAbsolutePath().resolveSibling("");
    if (!Files.isWritable(path) || !Files.isWritable(folder)) {
      throw new CommandException("cannot write " + path + ": permission denied");
    }
  }

  /** Replaces the file atomically, unless that is done already or someone else has changed it. */
  public void write() {
    try {
      byte[] current = Files.readAllBytes(path);
      if (Arrays.equals(current, oldBytes)) {
        AtomicFile.write(path, out -> out.write(newBytes));
      } else if (!Arrays.equals(current, newBytes)) {
        throw new CommandException("cannot write " + path + ": it has changed since it was read");
      }
    } catch (IOException e) {
      throw CommandException.writing(path, e);
    }
  }

  /** Deletes what a process left beside the file if it was killed while writing it. */
  public void sweep() {
    Path folder = path.toAbsolutePath().getParent();
    try {
      if (folder != null && Files.isDirectory(folder)) {
        AtomicFile.sweep(folder);
      }
    } catch (IOException e) {
      throw CommandException.writing(path, e);
    }
  }
}
