package io.pullmark.site;

import io.pullmark.Parser;
import io.pullmark.event.EventFilter;
import io.pullmark.filter.Callouts;
import io.pullmark.filter.EmojiFilter;
import io.pullmark.filter.FootnoteFilter;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.highlight.CodeHighlighter;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.options.Extension;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.generate.BuildSettings;
import io.pullmark.site.generate.FolderOptions;
import io.pullmark.site.generate.SiteGenerator;
import io.pullmark.site.page.DocumentReader;
import io.pullmark.site.page.ParsedDocument;
import io.pullmark.site.page.StandaloneRenderer;
import io.pullmark.site.project.SiteInfo;
import io.pullmark.site.template.PageTemplate;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The settings with which folders of Markdown become static sites. A site is immutable and
 * thread-safe. It prints nothing, and reads no {@code pullmark.toml}.
 *
 * <pre>{@code
 * Site site = Site.builder()
 *     .addFilter(new RubyFilter())
 *     .renderer(Site.standard().renderer().withWriter(BootstrapWriter::new))
 *     .build();
 * SiteReport report = site.build(Path.of("notes"), Path.of("public"));
 * }</pre>
 *
 * <p>Pages are built on several threads at once, so filters and callbacks must be thread-safe.
 */
public final class Site {
  private static final Parser STANDARD_PARSER =
      Parser.gfm().toBuilder()
          .enable(
              Extension.FRONT_MATTER,
              Extension.WIKILINKS,
              Extension.STRICT_MATH,
              Extension.ADMONITIONS,
              Extension.ATTRIBUTES)
          .callbacks(new Callouts())
          .build();
  private static final List<EventFilter> STANDARD_FILTERS =
      List.of(new EmojiFilter(), new HeadingIdFilter(), new FootnoteFilter());
  private static final HtmlRenderer STANDARD_RENDERER =
      HtmlRenderer.of(
          HtmlConfig.standard().toBuilder().highlighter(CodeHighlighter.standard()).build());

  private final Builder recipe;
  private final BuildSettings settings;

  private Site(Builder recipe) {
    this.recipe = recipe;
    List<Path> files = new ArrayList<>(recipe.settingsFiles);
    if (recipe.templateFile != null) {
      files.add(recipe.templateFile);
    }
    DocumentReader reader =
        new DocumentReader(
            recipe.parser,
            recipe.filters,
            recipe.encoding,
            recipe.reportsUndefined,
            recipe.refused);
    SiteInfo info = new SiteInfo(recipe.title, recipe.description, recipe.url, "");
    FolderOptions options =
        new FolderOptions(info, recipe.drafts, recipe.excluded, recipe.includeFolders);
    this.settings =
        new BuildSettings(reader, recipe.renderer, recipe.template.get(), files, options);
  }

  /**
   * {@return the settings that {@code pullmark build} has with no flags} They follow the command,
   * so a later release may turn more on.
   */
  public static Site standard() {
    return builder().build();
  }

  /** {@return a builder that starts with the {@linkplain #standard() standard} settings} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts with these settings} */
  public Builder toBuilder() {
    return new Builder(recipe);
  }

  /**
   * {@return the parser} The standard one reads GitHub's Markdown, front matter, wikilinks,
   * callouts, admonitions, attributes and strict maths.
   */
  public Parser parser() {
    return recipe.parser;
  }

  /**
   * {@return the filters, in order} The standard ones make emoji, give headings ids and gather
   * footnotes.
   */
  public List<EventFilter> filters() {
    return List.copyOf(recipe.filters);
  }

  /** {@return the renderer} The standard one highlights code, and lets raw HTML through. */
  public HtmlRenderer renderer() {
    return recipe.renderer;
  }

  /**
   * Builds a folder. A file in the output is replaced or deleted only if Pullmark wrote it, and
   * builds into one folder take turns.
   *
   * @param source the folder of Markdown and other files
   * @param output the folder for the site, which is created if need be
   * @return what was done, and the problems of single files
   * @throws SiteException if one of the folders can't be used
   */
  public SiteReport build(Path source, Path output) {
    return build(source, output, report -> {});
  }

  /**
   * Builds a folder as {@link #build(Path, Path)} does, and tells a listener of its progress.
   *
   * @param source the folder of Markdown and other files
   * @param output the folder for the site, which is created if need be
   * @param listener hears of each file, and then gets the report
   * @return what was done, and the problems of single files
   * @throws SiteException if one of the folders can't be used
   */
  public SiteReport build(Path source, Path output, SiteListener listener) {
    SiteReport report;
    try {
      report =
          new SiteReport(new SiteGenerator(source, output).update(settings, listener::progress));
    } catch (DiagnosticException e) {
      throw new SiteException(e);
    }
    listener.built(report);
    return report;
  }

  /**
   * Builds a folder, and then keeps its site up to date on another thread. For a preview, polling
   * or settings that change, see {@link SiteWatch.Builder}.
   *
   * @param source the folder of Markdown and other files
   * @param output the folder for the site
   * @param listener gets the report of each build, the first before this method returns
   * @return the watch, which runs until it is closed
   * @throws SiteException if the first build can't be done
   */
  public SiteWatch watch(Path source, Path output, SiteListener listener) {
    return SiteWatch.builder(this).listener(listener).start(source, output);
  }

  /**
   * {@return a file as one page, with its styles and local images inside it} Links stay as written.
   * A renderer that refuses {@code data:} URLs, as a safe one does, keeps images from being read.
   *
   * @param file the Markdown
   * @throws SiteException if the file can't be read or rendered
   */
  public StandalonePage standalone(Path file) {
    return renderAlone(() -> settings.reader().read(NamedFile.of(file)));
  }

  /**
   * {@return a text as one page, like {@link #standalone(Path)}}
   *
   * @param markdown the text
   * @param file where it would be saved, which need not exist. Images are found from there, and its
   *     name is used in problems and for a page without a title.
   * @throws SiteException if the text can't be rendered
   */
  public StandalonePage standalone(CharSequence markdown, Path file) {
    return renderAlone(() -> settings.reader().parse(NamedFile.of(file), markdown.toString()));
  }

  /**
   * {@return the links of a folder's pages, to be checked one page at a time} Folders named {@code
   * node_modules} are left out.
   *
   * @param source the folder that would be built
   * @throws SiteException if it can't be listed, or has over 50,000 files
   */
  public SiteLinks links(Path source) {
    return new SiteLinks(this, source);
  }

  BuildSettings settings() {
    return settings;
  }

  private StandalonePage renderAlone(Supplier<ParsedDocument> reading) {
    try {
      ParsedDocument document = reading.get();
      List<Diagnostic> warnings = new ArrayList<>(document.warnings());
      String html =
          new StandaloneRenderer(document, warnings::add)
              .render(settings.renderer(), settings.template());
      return new StandalonePage(html, warnings);
    } catch (DiagnosticException e) {
      throw new SiteException(e);
    }
  }

  /** Collects the settings of a {@link Site}. It is not thread-safe. */
  public static final class Builder {
    private Parser parser = STANDARD_PARSER;
    private List<EventFilter> filters = new ArrayList<>(STANDARD_FILTERS);
    private HtmlRenderer renderer = STANDARD_RENDERER;
    private Supplier<PageTemplate> template = PageTemplate::builtIn;
    private @Nullable Path templateFile;
    private @Nullable Charset encoding;
    private boolean reportsUndefined;
    private final List<Path> settingsFiles = new ArrayList<>();
    private String title = "";
    private String description = "";
    private String url = "";
    private boolean drafts;
    private final List<String> excluded = new ArrayList<>();
    private final List<Path> includeFolders = new ArrayList<>();
    private final Set<Extension> refused = EnumSet.noneOf(Extension.class);

    private Builder() {}

    private Builder(Builder other) {
      parser = other.parser;
      filters = new ArrayList<>(other.filters);
      renderer = other.renderer;
      template = other.template;
      templateFile = other.templateFile;
      encoding = other.encoding;
      reportsUndefined = other.reportsUndefined;
      settingsFiles.addAll(other.settingsFiles);
      title = other.title;
      description = other.description;
      url = other.url;
      drafts = other.drafts;
      excluded.addAll(other.excluded);
      includeFolders.addAll(other.includeFolders);
      refused.addAll(other.refused);
    }

    /**
     * Replaces the parser. To add to the standard one, start from {@code
     * Site.standard().parser().toBuilder()}.
     *
     * @param parser its callbacks are kept, and source spans are turned on
     * @return this builder
     */
    public Builder parser(Parser parser) {
      this.parser = Objects.requireNonNull(parser, "parser");
      return this;
    }

    /**
     * Adds a filter after those that there are. Filters see links as they were written.
     *
     * @param filter applied to each page
     * @return this builder
     */
    public Builder addFilter(EventFilter filter) {
      filters.add(Objects.requireNonNull(filter, "filter"));
      return this;
    }

    /**
     * Replaces all filters, the standard ones too. Those are {@code Site.standard().filters()}.
     *
     * @param filters applied to each page in this order
     * @return this builder
     */
    public Builder filters(List<? extends EventFilter> filters) {
      this.filters = new ArrayList<>(List.copyOf(filters));
      return this;
    }

    /**
     * Replaces the renderer. To keep the standard settings with your own writer, pass {@code
     * Site.standard().renderer().withWriter(MyWriter::new)}.
     *
     * @param renderer writes each page's document, and then its table of contents
     * @return this builder
     */
    public Builder renderer(HtmlRenderer renderer) {
      this.renderer = Objects.requireNonNull(renderer, "renderer");
      return this;
    }

    /**
     * Replaces the template with a Mustache file. {@link #build} reads it, and a watch reads it
     * again when it changes. It is not copied into the site.
     *
     * @param file the template
     * @return this builder
     */
    public Builder template(Path file) {
      templateFile = Objects.requireNonNull(file, "file");
      template = () -> PageTemplate.read(file);
      return this;
    }

    /**
     * Replaces the template with a text.
     *
     * @param mustache the template itself
     * @return this builder
     */
    public Builder templateText(String mustache) {
      Objects.requireNonNull(mustache, "mustache");
      templateFile = null;
      template = () -> PageTemplate.ofText(mustache);
      return this;
    }

    /**
     * Names the encoding of Markdown files that aren't Unicode.
     *
     * @param encoding such as windows-1252 or Shift_JIS
     * @return this builder
     */
    public Builder encoding(Charset encoding) {
      this.encoding = Objects.requireNonNull(encoding, "encoding");
      return this;
    }

    /**
     * Says whether a reference without a definition, such as {@code [label]}, is a problem. By
     * default it isn't, since brackets are often just text.
     *
     * @param enabled whether to report those that the parser's callbacks don't resolve
     * @return this builder
     */
    public Builder reportUndefinedReferences(boolean enabled) {
      reportsUndefined = enabled;
      return this;
    }

    /**
     * Names the site, in place of a {@code book.toml}, a {@code mkdocs.yml} or the front page.
     *
     * @param title shown on every page
     * @return this builder
     */
    public Builder title(String title) {
      this.title = Objects.requireNonNull(title, "title");
      return this;
    }

    /**
     * Describes the site to search engines.
     *
     * @param description for each page whose front matter has none
     * @return this builder
     */
    public Builder description(String description) {
      this.description = Objects.requireNonNull(description, "description");
      return this;
    }

    /**
     * Says where the site is published. It then gets a sitemap, and each page a canonical link.
     *
     * @param url the address of its top, such as {@code https://example.com/docs/}
     * @return this builder
     * @throws IllegalArgumentException if that is no absolute http or https address
     */
    public Builder url(String url) {
      if (!SiteInfo.isWebAddress(url)) {
        throw new IllegalArgumentException(
            "the site's URL must be like https://example.com/docs/, and not " + url);
      }
      this.url = url;
      return this;
    }

    /**
     * Says whether pages with {@code draft: true} are built. By default they aren't.
     *
     * @param enabled whether to build them
     * @return this builder
     */
    public Builder drafts(boolean enabled) {
      drafts = enabled;
      return this;
    }

    /**
     * Leaves files and folders out of the site.
     *
     * @param pattern as in {@code .gitignore}, such as {@code templates/} or {@code *.psd}
     * @return this builder
     */
    public Builder exclude(String pattern) {
      excluded.add(Objects.requireNonNull(pattern, "pattern"));
      return this;
    }

    /**
     * Lets pages include the files of a folder, as they may those of the source folder.
     *
     * @param folder any page may then publish any file in it
     * @return this builder
     */
    public Builder includeFrom(Path folder) {
      includeFolders.add(Objects.requireNonNull(folder, "folder"));
      return this;
    }

    /**
     * Keeps a folder from adding an extension to the parser, as a vault adds {@code HIGHLIGHT}.
     *
     * @param extension it is still on if the {@linkplain #parser parser} has it
     * @return this builder
     */
    public Builder refuseFromFolder(Extension extension) {
      refused.add(extension);
      return this;
    }

    /**
     * Names a file that these settings came from, such as your config file. It is not copied into
     * the site, and when it changes, a watch {@linkplain SiteWatch#builder(Callable) loads the
     * settings} again.
     *
     * @param file need not exist yet
     * @return this builder
     */
    public Builder addSettingsFile(Path file) {
      settingsFiles.add(Objects.requireNonNull(file, "file"));
      return this;
    }

    /**
     * {@return a site with these settings}
     *
     * @throws SiteException if the template can't be read or has a mistake
     */
    public Site build() {
      try {
        return new Site(new Builder(this));
      } catch (DiagnosticException e) {
        throw new SiteException(e);
      }
    }
  }
}
