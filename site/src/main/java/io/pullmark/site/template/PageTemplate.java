package io.pullmark.site.template;

import io.pullmark.TextFiles;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.Resources;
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

  private PageTemplate(String name, @Nullable NamedFile file, String text) {
    TemplateCheck.run(name, file, text);
    this.name = name;
    this.text = text;
  }

  public static PageTemplate builtIn() {
    return new PageTemplate("the theme", null, Resources.text(PageTemplate.class, "page.mustache"));
  }

  public static PageTemplate ofText(String text) {
    return new PageTemplate("the template", null, text);
  }

  public static PageTemplate read(Path path) {
    NamedFile file = NamedFile.of(path);
    try {
      return new PageTemplate(file.name(), file, TextFiles.read(path).replaceFirst("^\uFEFF", ""));
    } catch (UndecodableInputException e) {
      String message = e.reason() + "; save it as UTF-8";
      throw Diagnostic.atLine(DiagnosticKind.TEMPLATE, file, e.line(), message)
          .causedBy(e)
          .toException();
    } catch (UncheckedIOException e) {
      throw DiagnosticException.reading(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Tells whether pages refer to the theme's files, so that a site must have them. */
  public boolean usesAssets() {
    return text.contains(Theme.ASSETS);
  }

  /** Fills the template for a page of a site, whose top is at a relative URL. */
  public String inSite(NamedFile file, Map<String, Object> values, String root) {
    return fill(file, values, Map.of("root", root, "standalone", false));
  }

  public String standalone(NamedFile file, Map<String, Object> values) {
    return fill(file, values, Map.of("root", "./", "standalone", true));
  }

  /** Front matter can't take the place of our own values, some of which are written unescaped. */
  private String fill(NamedFile file, Map<String, Object> page, Map<String, Object> place) {
    Map<String, Object> values = new HashMap<>(page);
    values.putAll(place);
    values.put("stylesheet", Theme.STYLESHEET);
    return new TemplateRun(text, name, file, values).fill();
  }
}
