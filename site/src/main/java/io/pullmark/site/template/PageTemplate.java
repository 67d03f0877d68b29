package io.pullmark.site.template;

import io.pullmark.TextFiles;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.Resources;
import io.pullmark.site.search.SearchIndex;
import io.pullmark.site.typeset.Typesetter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Mustache template for whole pages. Threads can share it. */
public final class PageTemplate {
  /** Only the unescaped tag asks for the scripts, so the name stays free for front matter. */
  private static final Pattern TYPESETTING = Pattern.compile("(?:\\{\\{\\{|&)\\s*typesetting\\b");

  private final String name;
  private final String text;
  private final boolean usesTypesetting;
  private final boolean usesSearch;
  private final Queue<CompiledTemplate> idle = new ConcurrentLinkedQueue<>();

  private PageTemplate(String name, @Nullable NamedFile file, String text) {
    TemplateCheck.run(name, file, text);
    this.name = name;
    this.text = text;
    this.usesTypesetting = TYPESETTING.matcher(text).find();
    this.usesSearch = text.contains(Theme.ASSETS + SearchIndex.SCRIPT);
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

  /** Tells whether pages load the search, so that a site must have its index. */
  public boolean usesSearch() {
    return usesSearch;
  }

  /** Returns the typesetters that a page with these values loads. */
  public List<Typesetter> typesettersFor(Map<String, Object> values) {
    return usesTypesetting ? Typesetter.neededBy(String.valueOf(values.get("html"))) : List.of();
  }

  /** Fills the template for a page of a site, whose top is at a relative URL. */
  public String inSite(NamedFile file, Map<String, Object> values, String root) {
    return fill(
        file,
        values,
        Map.of("root", root, "standalone", false),
        each -> each.linkedFrom(root + Theme.ASSETS));
  }

  public String standalone(NamedFile file, Map<String, Object> values) {
    return fill(file, values, Map.of("root", "./", "standalone", true), Typesetter::inline);
  }

  /** Front matter can't take the place of our own values, some of which are written unescaped. */
  private String fill(
      NamedFile file,
      Map<String, Object> page,
      Map<String, Object> place,
      Function<Typesetter, String> tags) {
    Map<String, Object> values = new HashMap<>(page);
    values.putAll(place);
    values.put("stylesheet", Theme.STYLESHEET);
    if (usesTypesetting) {
      values.put(
          "typesetting", typesettersFor(page).stream().map(tags).collect(Collectors.joining()));
    }
    CompiledTemplate compiled =
        Objects.requireNonNullElseGet(idle.poll(), () -> new CompiledTemplate(text));
    String filled = compiled.fill(new TemplateRun(text, name, file, values));
    idle.add(compiled);
    return filled;
  }
}
