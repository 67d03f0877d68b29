package io.pullmark.lsp;

import io.pullmark.event.Span;
import io.pullmark.site.SiteLinks;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The paths, page names and anchors that could go on from the cursor. A link that is being typed
 * isn't one yet to the parser, so the line itself is read.
 */
final class Completions {
  private static final int LONGEST_DESTINATION = 500;
  private static final Pattern WIKILINK = Pattern.compile("\\[\\[([^\\[\\]|]*+)$");
  private static final Pattern DESTINATION =
      Pattern.compile("(?:]\\(|^[ >]*+\\[(?!\\^)[^\\]]++]:) *+<?([^\\s()<>:]*+)$");
  private static final Pattern MARKDOWN = Pattern.compile("(?i)\\.(md|markdown)$");
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\s%#?()<>:\\\\&]");

  private final Document document;
  private final SiteLinks links;
  private final Path file;
  private final int cursor;

  Completions(Document document, SiteLinks links, Path file, int cursor) {
    this.document = document;
    this.links = links;
    this.file = file;
    this.cursor = cursor;
  }

  List<CompletionItem> items() {
    int from = Math.max(document.lineStart(document.line(cursor)), cursor - LONGEST_DESTINATION);
    String before = document.text.substring(from, cursor);
    Matcher wikilink = WIKILINK.matcher(before);
    Matcher destination = DESTINATION.matcher(before);
    boolean wiki = wikilink.find();
    if (!wiki && !destination.find()) {
      return List.of();
    }
    String typed = (wiki ? wikilink : destination).group(1);
    int hash = typed.indexOf('#');
    if (hash >= 0) {
      Stream<String> anchors =
          links.target(file, typed.substring(0, hash), wiki).stream()
              .flatMap(target -> links.anchors(target.getKey()).stream());
      return items(anchors, typed.length() - hash - 1, CompletionItemKind.Reference);
    }
    Path folder = realFolder();
    Stream<String> names =
        links.files().stream()
            .map(other -> wiki ? pageName(folder, other) : path(folder, other, typed));
    return items(names, typed.length(), CompletionItemKind.File);
  }

  private List<CompletionItem> items(Stream<String> texts, int typed, CompletionItemKind kind) {
    return texts
        .map(
            text -> {
              CompletionItem item = new CompletionItem(text);
              item.setKind(kind);
              item.setTextEdit(
                  Either.forLeft(
                      new TextEdit(document.range(new Span(cursor - typed, cursor)), text)));
              return item;
            })
        .toList();
  }

  /** A page's own name is enough, unless it leads to another page of that name. */
  private String pageName(Path folder, Path other) {
    String name = MARKDOWN.matcher(String.valueOf(other.getFileName())).replaceFirst("");
    return links.target(file, name, true).map(Map.Entry::getKey).filter(other::equals).isPresent()
        ? name
        : MARKDOWN.matcher(relative(folder, other)).replaceFirst("");
  }

  private static String path(Path folder, Path other, String typed) {
    String path =
        NEEDS_ESCAPE
            .matcher(relative(folder, other))
            .replaceAll(c -> "%%%02X".formatted((int) c.group().charAt(0)));
    return typed.startsWith("./") && !path.startsWith("../") ? "./" + path : path;
  }

  private static String relative(Path folder, Path other) {
    return folder.relativize(other).toString().replace(File.separatorChar, '/');
  }

  private Path realFolder() {
    try {
      return file.resolveSibling("").toRealPath();
    } catch (IOException gone) {
      return file.resolveSibling("");
    }
  }
}
