package io.pullmark.cli.page;

import io.pullmark.TextFiles;
import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Resources;
import io.pullmark.options.UndecodableInputException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Mustache template for whole pages. Threads can share it. */
public final class PageTemplate {
  private final String name;
  private final String text;

  private PageTemplate(String name, String text) {
    TemplateCheck.run(name, text);
    this.name = name;
    this.text = text;
  }

  /** Reads a template, or the built-in one if there is no file. */
  public static PageTemplate of(@Nullable Path file) {
    if (file == null) {
      return new PageTemplate("the theme", Resources.text(PageTemplate.class, "page.mustache"));
    }
    try {
      return new PageTemplate(file.toString(), TextFiles.read(file).replaceFirst("^\uFEFF", ""));
    } catch (UndecodableInputException e) {
      throw new Failure(file + ":" + e.line() + ": " + e.reason() + "; save it as UTF-8", e);
    } catch (UncheckedIOException e) {
      throw Failure.reading(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Tells whether pages refer to the theme's files, so that a site must have them. */
  public boolean usesAssets() {
    return text.contains(Theme.ASSETS);
  }

  /**
   * Fills the template for a page of a site, which messages call by a name, and whose top is at a
   * relative URL.
   */
  public String inSite(String pageName, Map<String, Object> values, String root) {
    return fill(pageName, values, Map.of("root", root, "standalone", false));
  }

  String standalone(String pageName, Map<String, Object> values) {
    return fill(pageName, values, Map.of("root", "./", "standalone", true));
  }

  /** Front matter can't take the place of our own values, some of which are written unescaped. */
  private String fill(String pageName, Map<String, Object> page, Map<String, Object> place) {
    Map<String, Object> values = new HashMap<>(page);
    values.putAll(place);
    values.put("stylesheet", Theme.STYLESHEET);
    return new TemplateRun(text, pageName + ": filling " + name).fill(values);
  }
}
