package io.pullmark.cli.edit;

import io.pullmark.Parser;
import io.pullmark.cli.console.CommandException;
import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder to move, and the changes that keep its links.
 *
 * @param from the real path of what moves; a symbolic link moves as a link
 */
public record Move(Path from, Path to, List<FileChange> changes) {

  /** Reads all pages below the root and works out their changes. It writes nothing. */
  public static Move plan(
      Path root, Path old, Path target, Parser parser, @Nullable Charset encoding) {
    List<Path> files = FileTree.filesBelow(root);
    if (!Files.exists(old, LinkOption.NOFOLLOW_LINKS)) {
      throw failure(old, "no such file or folder");
    }
    Path top = Folder.at(root).path();
    Path from = located(old);
    boolean intoFolder = Files.isDirectory(target) && !located(target).equals(from);
    Path to = intoFolder ? Folder.at(target).path().resolve(from.getFileName()) : located(target);
    if (!from.startsWith(top) || from.equals(top) || !to.startsWith(top)) {
      throw failure(old, "both paths must be inside " + top + "; see --root");
    } else if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
      throw failure(
          old, (intoFolder ? target.resolve(from.getFileName()) : target) + " exists already");
    } else if (to.startsWith(from)) {
      throw failure(old, target + " is inside it");
    }
    List<Path> real = files.stream().map(Move::located).toList();
    PageMender mender = new PageMender(parser, new MovedLinks(top, from, to, real));
    List<FileChange> changes = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path page = real.get(i);
      if (FileTree.isMarkdownFile(page)) {
        SourceFile.change(files.get(i), encoding, text -> mender.mend(page, text))
            .ifPresent(changes::add);
      }
    }
    return new Move(from, to, changes);
  }

  private static Path located(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null
        ? absolute
        : Folder.at(parent).path().resolve(absolute.getFileName()).normalize();
  }

  private static CommandException failure(Path old, String reason) {
    return new CommandException("cannot move " + old + ": " + reason);
  }

  /** Finds what can be found wrong before any file has changed, and makes the new parent folder. */
  public void prepare() {
    changes.forEach(FileChange::requireWritable);
    try {
      Files.createDirectories(to.resolveSibling(""));
    } catch (FileAlreadyExistsException e) {
      throw failure(from, e.getFile() + " is no folder");
    } catch (IOException e) {
      throw CommandException.writing(to, e);
    }
    if (!Files.isWritable(from.resolveSibling("")) || !Files.isWritable(to.resolveSibling(""))) {
      throw failure(from, "permission denied");
    }
  }

  /** Each step is atomic, and is passed over if it is done, so this can go on after a kill. */
  public void carryOut() {
    if (!Files.exists(from, LinkOption.NOFOLLOW_LINKS)
        && Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    changes.forEach(FileChange::write);
    try {
      Files.move(from, to);
    } catch (IOException e) {
      throw CommandException.writing(to, e);
    }
  }
}
