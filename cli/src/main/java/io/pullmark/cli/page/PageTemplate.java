package io.pullmark.cli.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import io.pullmark.TextFiles;
import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Resources;
import io.pullmark.options.UndecodableInputException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Mustache template for whole pages. Threads can share it. */
public final class PageTemplate {
  private static final Pattern MESSAGE_WITH_LINE = Pattern.compile("(?s)(.*) @ line (\\d+)");

  private final String name;
  private final Template template;
  private final boolean usesAssets;

  private PageTemplate(String name, String text) {
    this.name = name;
    this.usesAssets = text.contains(Theme.ASSETS);
    try {
      this.template =
          Mustache.compiler()
              .defaultValue("")
              .emptyStringIsFalse(true)
              .withLoader(
                  partial -> {
                    throw new MustacheException("partials aren't supported: {{>" + partial + "}}");
                  })
              .compile(text);
    } catch (MustacheException e) {
      throw failure(e);
    }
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
    return usesAssets;
  }

  /** Fills the template for a page of a site, whose top is at a relative URL. */
  public String inSite(Map<String, Object> values, String root) {
    return fill(values, Map.of("root", root, "standalone", false));
  }

  String standalone(Map<String, Object> values) {
    return fill(values, Map.of("root", "./", "standalone", true));
  }

  /** Front matter can't take the place of our own values, some of which are written unescaped. */
  private String fill(Map<String, Object> page, Map<String, Object> place) {
    Map<String, Object> values = new HashMap<>(page);
    values.putAll(place);
    values.put("stylesheet", Theme.STYLESHEET);
    try {
      return template.execute(values);
    } catch (MustacheException e) {
      throw failure(e);
    }
  }

  private Failure failure(MustacheException e) {
    Matcher parts = MESSAGE_WITH_LINE.matcher(String.valueOf(e.getMessage()));
    String line = parts.matches() ? ":" + parts.group(2) : "";
    String cause = parts.matches() ? parts.group(1) : e.getMessage();
    return new Failure(name + line + ": not a valid template: " + cause, e);
  }
}
