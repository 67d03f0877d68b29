package io.pullmark.site.generate;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.index.BuiltFile;
import io.pullmark.site.link.LinkResolver;
import io.pullmark.site.link.OutputLayout;
import io.pullmark.site.output.OutputFolder;
import io.pullmark.site.output.OutputLock;
import java.io.IOException;
import java.nio.file.Path;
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
public final class SiteGenerator {

  /** Hidden files, and those that Vim, Emacs and JetBrains' editors keep beside a file. */
  private static final Pattern HIDDEN_OR_SWAP =
      Pattern.compile("(?s)\\..*|#.*#|4913|.*(~|\\.sw[opx]|\\.tmp|___jb_(tmp|old)___)");

  private final Folder source;
  private final Folder out;
  private final Map<String, BuiltFile> built = new ConcurrentHashMap<>();
  private final ContentAssets contentAssets = new ContentAssets();
  private OutputLayout layout = new OutputLayout(List.of());
  private @Nullable BuildSettings settings;
  private @Nullable SourceTree tree;

  public SiteGenerator(Path source, Path out) {
    this.source = Folder.at(source);
    this.out = Folder.at(out);
    if (this.source.path().equals(this.out.path())) {
      String message = "cannot build " + source + " into itself; name another folder";
      throw Diagnostic.of(DiagnosticKind.OUTPUT_IS_SOURCE, this.out.named(), message).toException();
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
            .anyMatch(known -> !FileStamp.of(known.getKey()).equals(known.getValue()));
  }

  /** Brings the output up to date. What goes wrong with single files is in the result. */
  public BuildResult update(BuildSettings current, BuildProgress progress) {
    long start = System.nanoTime();
    SourceTree sources = scan(current);
    boolean anew = !current.equals(settings);
    if (anew) {
      built.clear();
    }
    settings = current;
    tree = sources;
    if (!layout.sources().equals(sources.files().keySet())) {
      layout = new OutputLayout(sources.files().keySet());
      forgetPagesWithMovedLinks(current);
    }
    try {
      return OutputLock.holding(
          out,
          () -> {
            OutputFolder output = new OutputFolder(out, source);
            if (anew) {
              output.sweep(layout.targets());
            }
            return new BuildPass(source, sources, layout, current, built, contentAssets, output)
                .run(progress, start);
          });
    } catch (IOException e) {
      throw DiagnosticException.writing(out.named(), e);
    }
  }

  private SourceTree scan(BuildSettings current) {
    Set<Path> own =
        current.files().stream()
            .map(file -> Folder.at(file.resolveSibling("")).path().resolve(file.getFileName()))
            .collect(Collectors.toSet());
    return SourceTree.scan(source, path -> ignores(path) || own.contains(path), out);
  }

  private void forgetPagesWithMovedLinks(BuildSettings current) {
    String idPrefix = current.idPrefix();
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
}
