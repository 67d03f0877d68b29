package io.pullmark.cli.site;

import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Folder;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The files that a site is made of, at one moment. A key that is a string is a name.
 *
 * @param skipped a message for each link that isn't followed
 * @param unreadable a message for each file or folder that couldn't be looked at
 * @param unannounced what can change with no file event from the source folder: the far end of a
 *     link, all that a link shows of an ignored folder, and a stamp that has yet to settle
 */
record SourceTree(
    Map<String, Stamp> files,
    Map<String, String> skipped,
    Map<String, String> unreadable,
    Map<Path, Stamp> unannounced) {

  static SourceTree scan(Folder source, Predicate<Path> ignored, Folder out) {
    if (!Files.isDirectory(source.path())) {
      String reason = Files.exists(source.path()) ? "it is not a folder" : "no such folder";
      throw new Failure("cannot read " + source + ": " + reason);
    }
    SourceTree tree =
        new SourceTree(new HashMap<>(), new TreeMap<>(), new TreeMap<>(), new HashMap<>());
    try {
      Files.walkFileTree(
          source.path(),
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new Scanner(tree, source, ignored, out));
    } catch (IOException e) {
      throw Failure.reading(source, e);
    }
    return tree;
  }

  /** Tells whether an output's source may still be there, in a folder that couldn't be read. */
  boolean mayHide(String target) {
    return unreadable.keySet().stream().anyMatch(name -> target.startsWith(name + "/"));
  }

  private static final class Scanner extends SimpleFileVisitor<Path> {
    private final SourceTree tree;
    private final Folder source;
    private final Predicate<Path> ignored;
    private final Folder out;

    /** The links met so far that lead into an ignored folder. */
    private final Set<Path> linksToIgnored = new HashSet<>();

    Scanner(SourceTree tree, Folder source, Predicate<Path> ignored, Folder out) {
      this.tree = tree;
      this.source = source;
      this.ignored = ignored;
      this.out = out;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean wanted =
          folder.equals(source.path())
              || (isWanted(folder) && !Files.exists(folder.resolve(Manifest.NAME)));
      if (wanted && isBehindLinkToIgnored(folder)) {
        tree.unannounced.put(folder, Stamp.of(folder, attributes));
      }
      return wanted ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (isWanted(file) && attributes.isRegularFile()) {
        String name = source.nameOf(file);
        if (name.contains("\uFFFD") && !source.resolve(name).equals(file)) {
          tree.unreadable.put(name, source.describe(name) + ": its name isn't UTF-8; rename it");
        } else {
          Stamp stamp = Stamp.of(file, attributes);
          tree.files.put(name, stamp);
          if (stamp.unsettled() || isBehindLinkToIgnored(file)) {
            tree.unannounced.put(file, stamp);
          }
        }
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
      if (file.equals(source.path())) {
        throw e;
      } else if (ignored.test(file) || e instanceof NoSuchFileException) {
        return FileVisitResult.CONTINUE; // The second was deleted since its folder was listed.
      } else if (e instanceof FileSystemLoopException) {
        skip(file, "loops");
      } else if (isWanted(file)) {
        String name = source.nameOf(file);
        tree.unreadable.put(name, Failure.reading(source.describe(name), e).getMessage());
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isWanted(Path file) {
      return !ignored.test(file) && (!Files.isSymbolicLink(file) || mayFollow(file));
    }

    private boolean mayFollow(Path link) {
      try {
        if (!source.holds(link)) {
          skip(link, "leads out of " + source);
        } else if (out.holds(link) && !out.holds(source.path())) {
          skip(link, "leads into " + out);
        } else {
          tree.unannounced.put(link, Stamp.of(link));
          if (isInIgnored(link.toRealPath())) {
            linksToIgnored.add(link);
          }
          return true;
        }
      } catch (IOException e) {
        skip(link, "loops or leads nowhere");
        tree.unannounced.put(link, Stamp.MISSING);
      }
      return false;
    }

    private boolean isInIgnored(Path real) {
      return anyUpToSource(real, ignored);
    }

    private boolean isBehindLinkToIgnored(Path path) {
      return !linksToIgnored.isEmpty() && anyUpToSource(path, linksToIgnored::contains);
    }

    private boolean anyUpToSource(Path path, Predicate<Path> test) {
      for (Path each = path; each != null && !each.equals(source.path()); each = each.getParent()) {
        if (test.test(each)) {
          return true;
        }
      }
      return false;
    }

    private void skip(Path link, String reason) {
      String name = source.nameOf(link);
      tree.skipped.put(name, source.describe(name) + ": skipped a symbolic link that " + reason);
    }
  }
}
