package io.pullmark.cli.page;

import io.pullmark.cli.page.Markdown.Document;
import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Folder;
import io.pullmark.cli.support.MediaTypes;
import io.pullmark.cli.support.UrlPaths;
import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;

/** A page that needs no other file: its styles and its local images are inside it. */
public final class StandalonePage {
  private final Document document;
  private final Path file;
  private final Consumer<String> warnings;

  /** Takes a document, its file, and a listener that hears of images that can't be read. */
  public StandalonePage(Document document, Path file, Consumer<String> warnings) {
    this.document = document;
    this.file = file;
    this.warnings = warnings;
  }

  public String render(HtmlConfig config, PageTemplate template) {
    boolean embeds = allowsDataUrls(config);
    String name = document.name().replaceAll("^.*[/\\\\]|\\.[^./]*$", "");
    Page page =
        Page.of(
            document,
            name,
            config,
            link -> embeds && link.image() ? embed(link) : link.destination());
    return template.standalone(document.name(), page.values());
  }

  /** Safe mode doesn't, which also keeps a stranger's text from reading this machine's files. */
  private static boolean allowsDataUrls(HtmlConfig config) {
    Events image = Events.of(Filters.wrap(new Tag.Image("data:,", ""), Span.NONE, List.of()));
    return HtmlRenderer.of(config).render(image).contains("data:,");
  }

  private String embed(Link image) {
    String url = image.destination();
    String name = image.wiki() ? url : UrlPaths.decode(url.replaceFirst("[?#].*", ""));
    String type = MediaTypes.of(name);
    if (UrlPaths.isExternal(url) || name.startsWith("/") || !type.startsWith("image/")) {
      return url;
    }
    try {
      Folder folder = Folder.at(file.resolveSibling(""));
      byte[] bytes = Files.readAllBytes(folder.resolve(name));
      return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    } catch (IOException | InvalidPathException e) {
      IOException cause = e instanceof IOException io ? io : new IOException(e.getMessage());
      String problem = Failure.reading(name, cause).getMessage();
      warnings.accept(document.name() + ":" + image.position() + ": " + problem);
      return url;
    }
  }
}
