package io.pullmark.site.project;

import io.pullmark.options.Extension;
import io.pullmark.site.data.TomlReader;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.dialect.Dialect;
import io.pullmark.site.files.Folder;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/** mdBook's book.toml. */
final class BookToml implements ToolSettings {
  private final TomlTable table;

  BookToml(String text) {
    this.table = TomlReader.read(text);
  }

  @Override
  public String pagesFolder() {
    return string("book.src");
  }

  @Override
  public Project toProject(Folder pages, NamedFile file, String text) {
    String url = string("output.html.site-url");
    String host = string("output.html.cname");
    if (!SiteInfo.isWebAddress(url) && !host.isEmpty()) {
      url = "https://" + host + (url.startsWith("/") ? url : "/");
    }
    SiteInfo info =
        new SiteInfo(
            string("book.title"), string("book.description"), url, string("book.language"));
    Set<Dialect.Trait> traits = EnumSet.of(Dialect.Trait.MDBOOK);
    if (isTrue("output.html.mathjax-support")) {
      traits.add(Dialect.Trait.MATHJAX);
    }
    boolean curly = isTrue("output.html.smart-punctuation") || isTrue("output.html.curly-quotes");
    Dialect dialect = new Dialect(traits, curly ? Set.of(Extension.SMART_PUNCTUATION) : Set.of());
    return new Project(
        pages,
        file,
        text,
        info,
        dialect,
        List.of(),
        List.of(),
        List.of(),
        List.of(pages.path()),
        null);
  }

  private String string(String key) {
    return valueOf(key) instanceof String value ? value.strip() : "";
  }

  private boolean isTrue(String key) {
    return valueOf(key) instanceof Boolean value && value;
  }

  private @Nullable Object valueOf(String key) {
    Object value = table;
    for (String part : key.split("\\.", -1)) {
      value = value instanceof TomlTable inner ? inner.get(List.of(part)) : null;
    }
    return value;
  }
}
