package io.pullmark.cli.edit;

import io.pullmark.cli.console.CommandException;
import io.pullmark.site.files.AtomicFile;
import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/**
 * The file that holds a move while it is carried out. Half-mended links can't be told from right
 * ones, so a move that was killed is finished from this record and never planned again.
 */
public final class MoveJournal {
  private static final String VERSION = "1";

  private final Path root;
  private final Path file;

  public MoveJournal(Path root) {
    this.root = Folder.at(root).path();
    this.file = root.resolve(".pullmark-mv").normalize();
  }

  /** Returns the move that was left unfinished, and fails if other arguments asked for it. */
  public Optional<Move> unfinished(String arguments) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Properties record = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      record.load(in);
      if (!value(record, "version").equals(VERSION)) {
        throw new IllegalArgumentException("its version is unknown");
      } else if (!value(record, "arguments").equals(arguments)) {
        throw new CommandException(
            "a move is unfinished; run pullmark mv "
                + value(record, "arguments")
                + " again, or delete "
                + file);
      }
      List<FileChange> changes = new ArrayList<>();
      for (int i = 0; record.containsKey(i + ".path"); i++) {
        changes.add(
            new FileChange(
                path(record, i + ".path"),
                "",
                "",
                bytes(record, i + ".old"),
                bytes(record, i + ".new")));
      }
      return Optional.of(new Move(path(record, "from"), path(record, "to"), changes));
    } catch (IOException e) {
      throw CommandException.reading(file, e);
    } catch (IllegalArgumentException e) {
      throw new CommandException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  public void begin(Move move, String arguments) {
    Properties record = new Properties();
    record.put("version", VERSION);
    record.put("arguments", arguments);
    record.put("from", root.relativize(move.from()).toString());
    record.put("to", root.relativize(move.to()).toString());
    for (int i = 0; i < move.changes().size(); i++) {
      FileChange change = move.changes().get(i);
      record.put(i + ".path", root.relativize(Folder.at(change.path()).path()).toString());
      record.put(i + ".old", Base64.getEncoder().encodeToString(change.oldBytes()));
      record.put(i + ".new", Base64.getEncoder().encodeToString(change.newBytes()));
    }
    try {
      AtomicFile.write(file, out -> record.store(out, "An unfinished pullmark mv"));
    } catch (IOException e) {
      throw CommandException.writing(file, e);
    }
  }

  public void end() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw CommandException.writing(file, e);
    }
  }

  /** A journal may come with a stranger's folder, so it can name nothing outside that. */
  private Path path(Properties record, String key) {
    Path path = root.resolve(value(record, key)).normalize();
    Path checked = key.endsWith(".path") ? path : path.resolveSibling("");
    if (!Folder.at(checked).path().startsWith(root)) {
      throw new IllegalArgumentException(path + " is outside " + root);
    }
    return path;
  }

  private static byte[] bytes(Properties record, String key) {
    return Base64.getDecoder().decode(value(record, key));
  }

  private static String value(Properties record, String key) {
    String value = record.getProperty(key);
    if (value == null) {
      throw new IllegalArgumentException("it has no " + key);
    }
    return value;
  }
}
