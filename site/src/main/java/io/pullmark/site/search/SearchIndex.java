package io.pullmark.site.search;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.pullmark.site.files.Resources;
import io.pullmark.site.search.PageText.Section;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that search.js reads, kept up to date as pages change. They are scripts, because a page
 * on {@code file://} may not fetch data.
 *
 * <p>A query loads one file of words for each of its own, and then the files with the text of the
 * pages that it shows. A page's number names its file of text and its place there. All follows from
 * the pages alone, so an index that was updated equals one that is made anew.
 */
public final class SearchIndex {
  public static final String SCRIPT = "search.js";

  private static final String STYLESHEET = "search.css";
  private static final int PAGES_PER_FILE = 16;
  private static final int MAX_TEXT_FILES = 256;
  private static final int TEXT_FILES_PER_WORD_FILE = 4;

  private Map<Integer, PageText> pages = Map.of();
  private List<WordFile> wordFiles = List.of();
  private int textFiles;

  /** Tells whether the search has a file of this name in a site of some size. */
  public static boolean mayHave(String name) {
    return name.startsWith("search/") || name.equals(SCRIPT) || name.equals(STYLESHEET);
  }

  /** Takes all the site's pages, and returns the names of the files that may have changed. */
  public Set<String> update(Collection<PageText> current) {
    int files = 1;
    while (files < MAX_TEXT_FILES && files * PAGES_PER_FILE < current.size()) {
      files *= 2;
    }
    Map<Integer, PageText> numbered = number(current, files);
    Set<Integer> differing = new HashSet<>(pages.keySet());
    differing.addAll(numbered.keySet());
    differing.removeIf(page -> Objects.equals(pages.get(page), numbered.get(page)));

    Set<String> changed = ConcurrentHashMap.newKeySet();
    // Removing a page scans the lists of its words, so after many changes a fresh start is cheaper.
    boolean anew = files != textFiles || differing.size() > MAX_TEXT_FILES;
    Map<Integer, PageText> before = anew ? Map.of() : pages;
    if (anew) {
      textFiles = files;
      int count = Math.max(1, files / TEXT_FILES_PER_WORD_FILE);
      wordFiles = Stream.generate(WordFile::new).limit(count).toList();
    }
    if (numbered.size() != pages.size()) {
      changed.add(dataFile("sizes"));
    }
    pages = numbered;
    List.copyOf(anew ? numbered.keySet() : differing).parallelStream()
        .forEach(page -> reindex(page, before.get(page), changed));
    return anew ? files().keySet() : changed;
  }

  /** Returns every file by its name. */
  public Map<String, Supplier<String>> files() {
    Map<String, Supplier<String>> files = new HashMap<>();
    files.put(SCRIPT, () -> Resources.text(SearchIndex.class, SCRIPT));
    files.put(STYLESHEET, () -> Resources.text(SearchIndex.class, STYLESHEET));
    put(files, "sizes", () -> List.of(pages.size(), wordFiles.size(), textFiles).toString());
    for (int i = 0; i < wordFiles.size(); i++) {
      WordFile file = wordFiles.get(i);
      put(files, "words-" + i, () -> quote(new StringBuilder(), file.text()));
    }
    for (int i = 0; i < textFiles; i++) {
      int first = i;
      put(files, "text-" + i, () -> textsFrom(first));
    }
    return files;
  }

  private static Map<Integer, PageText> number(Collection<PageText> pages, int files) {
    List<PageText> sorted = new ArrayList<>(pages);
    sorted.sort(Comparator.comparing(PageText::url));
    int[] counts = new int[files];
    Map<Integer, PageText> numbered = new HashMap<>();
    for (PageText page : sorted) {
      int file = Math.floorMod(page.url().hashCode(), files);
      numbered.put(counts[file]++ * files + file, page);
    }
    return numbered;
  }

  private void reindex(int page, @Nullable PageText before, Set<String> changed) {
    PageText now = pages.get(page);
    Map<String, Integer> lost = before == null ? new HashMap<>() : WordWeights.of(before);
    Map<String, Integer> gained = now == null ? new HashMap<>() : WordWeights.of(now);
    lost.entrySet().removeIf(same -> gained.remove(same.getKey(), same.getValue()));
    boolean[] touched = new boolean[wordFiles.size()];
    lost.forEach((word, weight) -> fileOf(word, touched).remove(word, page));
    gained.forEach((word, weight) -> fileOf(word, touched).add(word, page, weight));
    for (int i = 0; i < touched.length; i++) {
      if (touched[i]) {
        changed.add(dataFile("words-" + i));
      }
    }
    changed.add(dataFile("text-" + page % textFiles));
  }

  private WordFile fileOf(String word, boolean[] touched) {
    int file = IndexWords.fileOf(word, touched.length);
    touched[file] = true;
    return wordFiles.get(file);
  }

  /** A page is its URL, its title, and then its sections. */
  private CharSequence textsFrom(int first) {
    StringBuilder json = new StringBuilder("[\n");
    for (int number = first; pages.containsKey(number); number += textFiles) {
      PageText page = pages.get(number);
      quote(quote(json.append('['), page.url()).append(','), page.title());
      for (Section section : page.sections()) {
        quote(json.append(",["), section.id());
        quote(json.append(','), section.heading());
        quote(json.append(','), section.text()).append(']');
      }
      json.append("],\n");
    }
    return json.append(']');
  }

  private static void put(
      Map<String, Supplier<String>> files, String name, Supplier<CharSequence> json) {
    files.put(dataFile(name), () -> "document.currentScript.pullmarkData = " + json.get() + ";\n");
  }

  private static String dataFile(String name) {
    return "search/" + name + ".js";
  }

  private static StringBuilder quote(StringBuilder json, String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, json.append('"'));
    return json.append('"');
  }
}
