package io.pullmark.cli.site;

import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Folder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source folder and its output. Each update compares the sources with what it remembers, so it
 * needs no account of what happened to them, and no lost or muddled event can mislead it.
 */
public final class Site {
  /** Hears of each file that is done, from any thread. */
  @FunctionalInterface
  public interface Progress {
    void advance(int done, int total);
  }

  private static final String LOCK = ".pullmark-lock";

  /** Hidden files, and those that Vim, Emacs and JetBrains' editors keep beside a file. */
  private static final Pattern HIDDEN_OR_SWAP =
      Pattern.compile("(?s)\\..*|#.*#|4913|.*(~|\\.sw[opx]|\\.tmp|___jb_(tmp|old)___)");

  private final Folder source;
  private final Folder out;
  private final Map<String, Built> built = new ConcurrentHashMap<>();
  private Layout layout = new Layout(List.of());
  private @Nullable Settings settings;
  private @Nullable SourceTree tree;

  public Site(Path source, Path out) {
    this.source = Folder.at(source);
    this.out = Folder.at(out);
    if (this.source.path().equals(this.out.path())) {
      throw new Failure("cannot build " + source + " into itself; name another folder with -o");
    }
  }

  public Folder source() {
    return source;
  }

  public Folder out() {
    return out;
  }

  /** Tells whether a file or folder among the sources is no part of the site. */
  public boolean ignores(Path path) {
    return path.equals(out.path())
        || (!path.equals(source.path())
            && HIDDEN_OR_SWAP.matcher(String.valueOf(path.getFileName())).matches());
  }

  /** Tells whether any source has changed since the last update began. */
  public boolean hasChanged() {
    return settings == null || !scan(settings).equals(tree);
  }

  /** Tells whether a source has changed of which no file event would tell. It needs no scan. */
  public boolean hasUnannouncedChange() {
    return tree != null
        && tree.unannounced().entrySet().stream()
            .anyMatch(known -> !Stamp.of(known.getKey()).equals(known.getValue()));
  }

  /** Brings the output up to date. What goes wrong with single files is in the report. */
  public Report update(Settings current, Progress progress) {
    SourceTree sources = scan(current);
    boolean anew = !current.equals(settings);
    if (anew) {
      built.clear();
    }
    settings = current;
    tree = sources;
    if (!layout.sources().equals(sources.files().keySet())) {
      layout = new Layout(sources.files().keySet());
      forgetPagesWithMovedLinks(current);
    }
    try (FileChannel lock = openLock()) {
      lock.lock(); // Two builds into one folder take turns, or each would lose the other's record.
      Output output = new Output(out, source);
      if (anew) {
        output.sweep(layout.targets());
      }
      return new Update(source, sources, layout, current, built, output).run(progress);
    } catch (IOException e) {
      throw Failure.writing(out, e);
    }
  }

  private SourceTree scan(Settings current) {
    Set<Path> own =
        current.files().stream()
            .map(file -> Folder.at(file.resolveSibling("")).path().resolve(file.getFileName()))
            .collect(Collectors.toSet());
    return SourceTree.scan(source, path -> ignores(path) || own.contains(path), out);
  }

  private void forgetPagesWithMovedLinks(Settings current) {
    String idPrefix = current.markdown().htmlConfig().idPrefix();
    built.keySet().retainAll(layout.sources());
    built
        .entrySet()
        .removeIf(
            page -> {
              LinkResolver resolver = new LinkResolver(layout, page.getKey(), idPrefix);
              return page.getValue().links().stream()
                  .anyMatch(link -> !resolver.resolve(link.written()).equals(link));
            });
  }

  private FileChannel openLock() throws IOException {
    Files.createDirectories(out.path());
    return FileChannel.open(
        out.resolve(LOCK),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        LinkOption.NOFOLLOW_LINKS);
  }
}
