package io.pullmark.site.generate;

import io.pullmark.event.LinkDefinition;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.SitePaths;
import io.pullmark.site.page.DocumentReader;
import io.pullmark.site.page.FrontMatterValues;
import io.pullmark.site.project.OutlineEntry;
import io.pullmark.site.project.Summary;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What must be known of all Markdown files before any is rendered: drafts, aliases and ranks, and
 * whether the folder uses wikilinks. Texts and front matter are kept, so that none is read twice.
 */
final class Notes {
  private static final class Note {
    final FileStamp stamp;
    final FrontMatterValues front;
    final double order;
    final List<String> otherNames;
    final boolean draft;
    final SoftReference<String> text;
    @Nullable List<String> wikilinks;
    volatile @Nullable Map<String, String> definitions;

    Note(FileStamp stamp, FrontMatterValues front, String text, String name) {
      this.stamp = stamp;
      this.front = front;
      this.order = front.order();
      this.draft = front.isDraft();
      this.text = new SoftReference<>(text);
      this.wikilinks = text.contains("[[") ? null : List.of();
      this.otherNames = new ArrayList<>(front.aliases());
      // A title that only repeats the file's name would grow a large site's index in vain.
      if (!front.title().isEmpty()
          && !front
              .title()
              .equalsIgnoreCase(SitePaths.file(SitePaths.page(name)).replace('-', ' '))) {
        otherNames.add(front.title());
      }
    }
  }

  private final Folder folder;
  private final DocumentReader reader;
  private final Map<String, Note> notes = new ConcurrentHashMap<>();
  private @Nullable Note outlined;
  private List<OutlineEntry> outline = List.of();

  Notes(Folder folder, DocumentReader reader) {
    this.folder = folder;
    this.reader = reader;
  }

  /** Reads the files that have changed. */
  void refresh(Map<String, FileStamp> files) {
    notes
        .entrySet()
        .removeIf(
            note ->
                note.getValue().stamp.unsettled()
                    || !note.getValue().stamp.equals(files.get(note.getKey())));
    files.entrySet().stream()
        .filter(file -> !notes.containsKey(file.getKey()) && SitePaths.isMarkdown(file.getKey()))
        .toList()
        .parallelStream()
        .forEach(file -> read(file.getKey(), file.getValue()));
  }

  String textOf(String name) {
    Note note = notes.get(name);
    String text = note == null ? null : note.text.get();
    return text != null ? text : reader.textOf(folder.file(name));
  }

  FrontMatterValues frontMatterOf(String name) {
    Note note = notes.get(name);
    return note == null ? FrontMatterValues.NONE : note.front;
  }

  /** Tells whether a file and its front matter could be read. If not, it may be a draft. */
  boolean isReadable(String name) {
    return notes.containsKey(name);
  }

  double orderOf(String name) {
    Note note = notes.get(name);
    return note == null ? Double.POSITIVE_INFINITY : note.order;
  }

  Set<String> drafts() {
    Set<String> drafts = new HashSet<>();
    notes.forEach(
        (name, note) -> {
          if (note.draft) {
            drafts.add(name);
          }
        });
    return drafts;
  }

  /** Returns the aliases and titles of the pages that have any. */
  Map<String, List<String>> otherNames(Set<String> leftOut) {
    Map<String, List<String>> names = new HashMap<>();
    notes.forEach(
        (name, note) -> {
          if (!note.otherNames.isEmpty() && !leftOut.contains(name)) {
            names.put(name, note.otherNames);
          }
        });
    return names;
  }

  /** Tells whether any page has a wikilink that passes a test. It stops at the first. */
  boolean hasWikilink(BiPredicate<String, String> test) {
    for (Map.Entry<String, Note> entry : notes.entrySet()) {
      Note note = entry.getValue();
      if (note.wikilinks == null) {
        note.wikilinks = reader.wikilinksIn(textOrNothing(entry.getKey()));
      }
      if (note.wikilinks.stream().anyMatch(link -> test.test(entry.getKey(), link))) {
        return true;
      }
    }
    return false;
  }

  /** Returns where a note's link definitions say that a wikilink leads. They are read on demand. */
  Optional<String> definitionOf(String name, String pageName) {
    Note note = notes.get(name);
    if (note == null) {
      return Optional.empty();
    }
    Map<String, String> definitions = note.definitions;
    if (definitions == null) {
      definitions = new HashMap<>();
      for (LinkDefinition definition : reader.definitionsIn(textOrNothing(name))) {
        String label = definition.label().split("[#|]", -1)[0].strip();
        definitions.putIfAbsent(label.toLowerCase(Locale.ROOT), definition.destination());
      }
      note.definitions = definitions;
    }
    return Optional.ofNullable(definitions.get(pageName.toLowerCase(Locale.ROOT)));
  }

  /** Returns what SUMMARY.md lists, if there is one. */
  List<OutlineEntry> summary() {
    Note note = notes.get(Summary.NAME);
    if (!Objects.equals(note, outlined)) {
      outline =
          note == null ? List.of() : Summary.outlineOf(reader.skim(textOrNothing(Summary.NAME)));
      outlined = note;
    }
    return outline;
  }

  private String textOrNothing(String name) {
    try {
      return textOf(name);
    } catch (DiagnosticException reportedWhenThePageIsBuilt) {
      return "";
    }
  }

  private void read(String name, FileStamp stamp) {
    NamedFile file = folder.file(name);
    try {
      String text = reader.textOf(file);
      notes.put(name, new Note(stamp, reader.frontMatter(file, text), text, name));
    } catch (RuntimeException | StackOverflowError e) {
      // It fails again when its page is built, and is reported then.
    }
  }
}
