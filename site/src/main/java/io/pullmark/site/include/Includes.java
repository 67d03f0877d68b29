package io.pullmark.site.include;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.IoReasons;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Expands the includes of one page. As in mdBook and MkDocs, this works on text, so also in code
 * blocks. One that can't be expanded stays as it was written, and is reported.
 */
public final class Includes {
  private static final int MAX_DEPTH = 10;
  private static final int MAX_FILES = 1000;
  private static final long MAX_SIZE = 16_000_000;

  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?<escape>\\\\)?\\{\\{[ \\t]*+#(?<name>include|rustdoc_include|playground|title)"
              + "[ \\t]++(?<argument>[^}\\r\\n]{1,1000}+)}}"
              + "|^[ \\t>]*+(?<semicolon>;)?(?<scissors>-++8<-++)"
              + "(?:[ \\t]++(?<quote>[\"'])(?<snippet>[^\"'\\r\\n]++)\\k<quote>"
              + "|[ \\t]*+\\R(?<list>[^<]{1,10000}?)^[ \\t]*+-++8<-++)[ \\t]*+$",
          Pattern.MULTILINE);

  private static final Pattern INDENT = Pattern.compile("[ \\t>]*+");

  private final IncludeFolders folders;
  private final NamedFile page;
  private final Function<NamedFile, String> reader;
  private final SourceMap places;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private final Map<Path, List<String>> read = new HashMap<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final Deque<String> open = new ArrayDeque<>();
  private String title = "";
  private int pageOffset;
  private int files;
  private long size;

  private Includes(
      IncludeFolders folders, NamedFile page, String text, Function<NamedFile, String> reader) {
    this.folders = folders;
    this.page = page;
    this.reader = reader;
    this.places = new SourceMap(text);
  }

  public static ExpandedText expand(
      IncludeFolders folders, NamedFile page, String text, Function<NamedFile, String> reader) {
    if (!mayHaveDirectives(text)) {
      return ExpandedText.unchanged(text);
    }
    Includes includes = new Includes(folders, page, text, reader);
    String expanded = includes.expand(text, page.path());
    return new ExpandedText(
        expanded, includes.places, includes.title, includes.stamps, List.copyOf(includes.warnings));
  }

  private static boolean mayHaveDirectives(String text) {
    return text.contains("{{") || text.contains("-8<-");
  }

  private String expand(String text, Path file) {
    boolean top = open.isEmpty();
    StringBuilder expanded = new StringBuilder();
    int copied = 0;
    for (Matcher directive = DIRECTIVE.matcher(text); directive.find(); ) {
      int start = directive.group("name") != null ? directive.start() : directive.start("scissors");
      if (top) {
        pageOffset = start;
      }
      int escape = Math.max(directive.start("escape"), directive.start("semicolon"));
      String replacement = escape >= 0 ? "" : replacement(directive, text, start, file);
      if (replacement != null) {
        expanded.append(text, copied, escape >= 0 ? escape : start);
        copied = escape >= 0 ? escape + 1 : directive.end();
        if (top) {
          places.included(expanded.length(), start);
          places.copied((long) expanded.length() + replacement.length(), copied);
        }
        expanded.append(replacement);
      }
    }
    return expanded.append(text, copied, text.length()).toString();
  }

  private @Nullable String replacement(Matcher directive, String text, int start, Path file) {
    String name = directive.group("name");
    String target = "";
    try {
      if (name == null) {
        List<String> parts = new ArrayList<>();
        for (String snippet : snippetsOf(directive)) {
          target = snippet;
          parts.add(include(target, file, true));
        }
        return indented(String.join("\n", parts), text, start);
      } else if (start > 0 && text.charAt(start - 1) == '`') {
        return null; // A code span that shows the syntax.
      }
      target = directive.group("argument").strip();
      if (name.equals("title")) {
        title = target;
        return "";
      } else if (name.equals("playground")) {
        String[] words = target.split("\\s++", 2);
        return indented("````rust\n" + include(words[0], file, false) + "\n````", text, start);
      }
      return indented(include(target, file, false), text, start);
    } catch (IncludeException e) {
      String message = "cannot include " + target + ": " + e.getMessage();
      warnings.add(
          Diagnostic.at(
              DiagnosticKind.BROKEN_INCLUDE, page, places.positionInSource(pageOffset), message));
      return null;
    }
  }

  private static List<String> snippetsOf(Matcher directive) {
    String listed = Objects.requireNonNullElse(directive.group("list"), directive.group("snippet"));
    return listed
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith(";"))
        .toList();
  }

  private String include(String target, Path from, boolean snippet) throws IncludeException {
    if (target.contains("://")) {
      throw new IncludeException("nothing is fetched from the network");
    } else if (++files > MAX_FILES) {
      throw new IncludeException("the page has more than 1,000 includes");
    }
    String[] parts = target.split(":", 2);
    String selector = parts.length > 1 ? parts[1] : "";
    Path file = folders.firstOf(candidates(parts[0], from, snippet), stamps);
    String key = file + ":" + selector;
    if (open.contains(key) || (selector.isEmpty() && file.equals(page.path()))) {
      throw new IncludeException("it includes itself");
    } else if (open.size() == MAX_DEPTH) {
      throw new IncludeException("includes nest more than 10 deep");
    }
    List<String> lines = linesOf(file);
    String text =
        String.join(
            "\n",
            snippet ? Excerpts.ofSnippet(lines, selector) : Excerpts.ofMdBook(lines, selector));
    spend(text.length());
    open.push(key);
    String expanded = mayHaveDirectives(text) ? expand(text, file) : text;
    open.pop();
    return expanded;
  }

  private List<Path> candidates(String path, Path from, boolean snippet) throws IncludeException {
    List<Path> found = new ArrayList<>();
    try {
      if (snippet) {
        for (Path base : folders.snippetBases()) {
          found.add(Folder.at(base).resolve(path).normalize());
        }
        // The folder of pages is called docs in its project, whatever a copy of it is called.
        if (path.startsWith("docs/")) {
          found.add(
              Folder.at(folders.allowed().get(0))
                  .resolve(path.substring("docs/".length()))
                  .normalize());
        }
      }
      found.add(Folder.at(from.resolveSibling("")).resolve(path).normalize());
      return found;
    } catch (IllegalArgumentException e) {
      throw new IncludeException("no file can have that name");
    }
  }

  private List<String> linesOf(Path file) throws IncludeException {
    List<String> lines = read.get(file);
    if (lines == null) {
      try {
        if (size + Files.size(file) > MAX_SIZE) {
          throw tooLarge();
        }
        lines = reader.apply(NamedFile.of(file)).replaceFirst("^\uFEFF", "").lines().toList();
      } catch (IOException e) {
        throw new IncludeException(IoReasons.of(e));
      } catch (DiagnosticException e) {
        throw new IncludeException(e.diagnostic().message());
      }
      read.put(file, lines);
    }
    return lines;
  }

  /** Keeps all lines in the list item or quote that the directive stands in. */
  private String indented(String included, String text, int start) throws IncludeException {
    String prefix = text.substring(text.lastIndexOf('\n', start) + 1, start);
    if (prefix.isEmpty() || !INDENT.matcher(prefix).matches()) {
      return included;
    }
    spend(included.lines().count() * prefix.length());
    return included.replace("\n", "\n" + prefix);
  }

  private void spend(long chars) throws IncludeException {
    if (size + chars > MAX_SIZE) {
      throw tooLarge();
    }
    size += chars;
  }

  private static IncludeException tooLarge() {
    return new IncludeException("the page's includes add more than 16,000,000 characters");
  }
}
