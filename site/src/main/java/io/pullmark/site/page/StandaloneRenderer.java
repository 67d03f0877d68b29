package io.pullmark.site.page;

import io.pullmark.event.Events;
import io.pullmark.event.Span;
import io.pullmark.event.Tag;
import io.pullmark.filter.Filters;
import io.pullmark.html.HtmlConfig;
import io.pullmark.html.HtmlRenderer;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.IoReasons;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.MediaTypes;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.template.PageTemplate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;

/** Renders a page that needs no other file: its styles and its local images are inside it. */
public final class StandaloneRenderer {
  private final ParsedDocument document;
  private final Consumer<Diagnostic> warnings;

  /** Takes a document, and a listener that hears of images that can't be read. */
  public StandaloneRenderer(ParsedDocument document, Consumer<Diagnostic> warnings) {
    this.document = document;
    this.warnings = warnings;
  }

  public String render(HtmlRenderer renderer, PageTemplate template) {
    boolean embeds = allowsDataUrls(renderer.config());
    String name = document.file().name().replaceAll("^.*[/\\\\]|\\.[^./]*$", "");
    RenderedPage page =
        RenderedPage.of(
            document,
            name,
            renderer,
            link -> embeds && link.image() ? embed(link) : link.destination());
    return template.standalone(document.file(), page.values());
  }

  /** Safe mode doesn't, which also keeps a stranger's text from reading this machine's files. */
  private static boolean allowsDataUrls(HtmlConfig config) {
    Events image = Events.of(Filters.wrap(new Tag.Image("data:,", ""), Span.NONE, List.of()));
    return HtmlRenderer.of(config).render(image).contains("data:,");
  }

  private String embed(WrittenLink image) {
    String url = image.destination();
    String name = image.wiki() ? url : UrlPaths.decode(url.replaceFirst("[?#].*", ""));
    String type = MediaTypes.of(name);
    if (UrlPaths.isExternal(url) || name.startsWith("/") || !type.startsWith("image/")) {
      return url;
    }
    // On Windows, two backslashes start the name of a host, which a look for the file would
    // contact.
    if (name.contains("\\")) {
      return leaveOut(image, name, "its path has a backslash; write / between folders");
    }
    try {
      Folder folder = Folder.at(document.file().path().resolveSibling(""));
      byte[] bytes = Files.readAllBytes(folder.resolve(name));
      return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    } catch (IOException e) {
      return leaveOut(image, name, IoReasons.of(e));
    } catch (InvalidPathException e) {
      return leaveOut(image, name, String.valueOf(e.getMessage()));
    }
  }

  private String leaveOut(WrittenLink image, String name, String reason) {
    String message = "cannot read " + name + ": " + reason;
    warnings.accept(
        Diagnostic.at(DiagnosticKind.UNREADABLE_IMAGE, document.file(), image.position(), message));
    return image.destination();
  }
}
