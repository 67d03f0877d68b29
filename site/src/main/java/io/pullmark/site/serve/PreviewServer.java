package io.pullmark.site.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.files.Folder;
import io.pullmark.site.files.MediaTypes;
import io.pullmark.site.files.UrlPaths;
import io.pullmark.site.serve.HttpResponse.Status;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves a folder to this machine only, and adds the reload script to pages on their way out. */
public final class PreviewServer implements AutoCloseable {
  /** Under any other name, a web site could point its own domain here and read the pages. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?");

  private final Folder folder;
  private final LoopbackServer server;
  private final ReloadEvents reloads = new ReloadEvents();

  /** Starts serving at a port, or at any free one for 0. */
  public PreviewServer(Folder folder, int port) {
    this.folder = folder;
    try {
      server = new LoopbackServer(port);
    } catch (IOException e) {
      String message = "cannot serve on port " + port + ": " + e.getMessage();
      throw Diagnostic.of(DiagnosticKind.PORT, null, message).causedBy(e).toException();
    }
    server.start(this::handle);
  }

  public String url() {
    return "http://localhost:" + server.port() + "/";
  }

  /** Makes every open page load again. */
  public void reload() {
    reloads.announce();
  }

  @Override
  public void close() {
    server.close();
  }

  private void handle(HttpRequest request, HttpResponse response) throws IOException {
    if (!LOCAL_HOST.matcher(request.header("host")).matches()) {
      response.sendMessage(Status.FORBIDDEN, "This preview is only served as localhost.");
    } else if (!request.method().equals("GET") && !request.method().equals("HEAD")) {
      response.header("Allow", "GET, HEAD");
      response.sendMessage(Status.METHOD_NOT_ALLOWED, "This preview can only be read.");
    } else if (request.path().equals(ReloadEvents.PATH)) {
      reloads.stream(response);
    } else {
      serve(request, response);
    }
  }

  private void serve(HttpRequest request, HttpResponse response) throws IOException {
    String script = reloads.script(); // Before the file is read, so it is never newer than that.
    String path = request.path();
    String name = path.substring(1) + (path.endsWith("/") ? "index.html" : "");
    Optional<Path> file = find(name);
    if (file.filter(Files::isDirectory).isPresent()) {
      response.header("Location", "/" + UrlPaths.encode(name) + "/");
      response.sendMessage(Status.FOUND, "This is a folder.");
      return;
    }
    try (FileChannel content = file.map(PreviewServer::open).orElse(null)) {
      if (content == null) {
        response.sendMessage(Status.NOT_FOUND, "There is no such page, yet." + script);
      } else {
        String type = MediaTypes.of(name);
        String appendix = type.startsWith("text/html") ? script : "";
        new FileBody(content, appendix.getBytes(UTF_8)).send(request, response, type);
      }
    }
  }

  /** The real path shows where links lead. */
  private Optional<Path> find(String name) {
    try {
      if (isRefused(name)) {
        return Optional.empty();
      }
      Path file = folder.resolve(name);
      boolean inside = file.startsWith(folder.path()) && folder.holds(file);
      return inside ? Optional.of(file) : Optional.empty();
    } catch (IOException | IllegalArgumentException noSuchFile) {
      return Optional.empty();
    }
  }

  /**
   * Refusing hidden names refuses {@code ..} too. On Windows a backslash is a separator, and two
   * start the name of another host, which would be contacted as soon as the file was looked for.
   */
  private static boolean isRefused(String name) {
    return name.startsWith(".")
        || name.startsWith("/")
        || name.contains("/.")
        || name.contains("\\");
  }

  private static @Nullable FileChannel open(Path file) {
    try {
      return Files.isRegularFile(file) ? FileChannel.open(file) : null;
    } catch (IOException deletedOrUnreadable) {
      return null;
    }
  }
}
