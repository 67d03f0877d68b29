package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.IoReasons;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.output.Manifest;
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
 * @param skipped a warning for each link that isn't followed
 * @param unreadable an error for each file or folder that couldn't be looked at. None has a cause,
 *     so that two scans can be equal
 * @param unannounced what can change with no file event from the source folder: the far end of a
 *     link, all that a link shows of an ignored folder, and a stamp that has yet to settle
 */
record SourceTree(
    Map<String, FileStamp> files,
    Map<String, Diagnostic> skipped,
    Map<String, Diagnostic> unreadable,
    Map<Path, FileStamp> unannounced) {

  static SourceTree scan(Folder source, Predicate<Path> ignored, Folder out) {
    if (!Files.isDirectory(source.path())) {
      String reason = Files.exists(source.path()) ? "it is not a folder" : "no such folder";
      throw Diagnostic.cannotRead(source.named(), reason).toException();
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
      throw DiagnosticException.reading(source.named(), e);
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
        tree.unannounced.put(folder, FileStamp.of(folder, attributes));
      }
      return wanted ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (isWanted(file) && attributes.isRegularFile()) {
        String name = source.nameOf(file);
        if (name.contains("\uFFFD") && !source.resolve(name).equals(file)) {
          tree.unreadable.put(
              name,
              Diagnostic.inFile(
                  DiagnosticKind.FILE_ACCESS, named(file), "its name isn't UTF-8; rename it"));
        } else {
          FileStamp stamp = FileStamp.of(file, attributes);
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
        tree.unreadable.put(name, Diagnostic.cannotRead(named(file), IoReasons.of(e)));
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
          tree.unannounced.put(link, FileStamp.of(link));
          if (isInIgnored(link.toRealPath())) {
            linksToIgnored.add(link);
          }
          return true;
        }
      } catch (IOException e) {
        skip(link, "loops or leads nowhere");
        tree.unannounced.put(link, FileStamp.MISSING);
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
      String message = "skipped a symbolic link that " + reason;
      tree.skipped.put(name, Diagnostic.inFile(DiagnosticKind.SKIPPED_FILE, named(link), message));
    }

    private NamedFile named(Path file) {
      return new NamedFile(file, source.describe(source.nameOf(file)));
    }
  }
}
