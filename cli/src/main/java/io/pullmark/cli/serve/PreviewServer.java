package io.pullmark.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pullmark.cli.support.Failure;
import io.pullmark.cli.support.Folder;
import io.pullmark.cli.support.MediaTypes;
import io.pullmark.cli.support.UrlPaths;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a folder to this machine only, and adds the reload script to pages on their way out. */
public final class PreviewServer implements AutoCloseable {
  /** Under any other name, a web site could point its own domain here and read the pages. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?");

  private final Folder folder;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Reloads reloads = new Reloads();

  /** Starts serving at a port, or at any free one for 0. */
  public PreviewServer(Folder folder, int port) {
    this.folder = folder;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (IOException e) {
      throw new Failure(
          "cannot serve on port " + port + ": " + e.getMessage() + "; choose another with --port",
          e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public String url() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  /** Makes every open page load again. */
  public void reload() {
    reloads.announce();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
      String path = UrlPaths.decode(exchange.getRequestURI().getRawPath());
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      if (!LOCAL_HOST.matcher(host).matches()) {
        sendMessage(exchange, 403, "This preview is only served as localhost.");
      } else if (!exchange.getRequestMethod().equals("GET") && !isHead(exchange)) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        sendMessage(exchange, 405, "This preview can only be read.");
      } else if (path.equals(Reloads.PATH)) {
        reloads.stream(exchange);
      } else {
        serve(exchange, path);
      }
    }
  }

  private void serve(HttpExchange exchange, String path) throws IOException {
    String script = reloads.script(); // Before the file is read, so it is never newer than that.
    String name = path.substring(1) + (path.endsWith("/") ? "index.html" : "");
    Optional<Path> file = find(name);
    if (file.filter(Files::isRegularFile).isPresent()) {
      String type = MediaTypes.of(name);
      sendFile(exchange, file.get(), type, type.startsWith("text/html") ? script : "");
    } else if (file.filter(Files::isDirectory).isPresent()) {
      exchange.getResponseHeaders().set("Location", "/" + UrlPaths.encode(name) + "/");
      sendMessage(exchange, 302, "This is a folder.");
    } else {
      sendMessage(exchange, 404, "There is no such page, yet." + script);
    }
  }

  /** Refusing hidden names refuses {@code ..} too, and the real path shows where links lead. */
  private Optional<Path> find(String name) {
    try {
      boolean hidden = name.startsWith(".") || name.startsWith("/") || name.contains("/.");
      Path file = folder.resolve(name);
      return !hidden && folder.holds(file) ? Optional.of(file) : Optional.empty();
    } catch (IOException | IllegalArgumentException noSuchFile) {
      return Optional.empty();
    }
  }

  private static void sendFile(HttpExchange exchange, Path file, String type, String appendix)
      throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (startResponse(exchange, 200, type)) {
        in.transferTo(exchange.getResponseBody());
        exchange.getResponseBody().write(appendix.getBytes(UTF_8));
      }
    }
  }

  private static void sendMessage(HttpExchange exchange, int status, String html)
      throws IOException {
    if (startResponse(exchange, status, MediaTypes.of(".html"))) {
      exchange.getResponseBody().write(("<!doctype html>\n<p>" + html).getBytes(UTF_8));
    }
  }

  /** Sends the headers, and tells whether a body is to follow. */
  private static boolean startResponse(HttpExchange exchange, int status, String type)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, isHead(exchange) ? -1 : 0);
    return !isHead(exchange);
  }

  private static boolean isHead(HttpExchange exchange) {
    return exchange.getRequestMethod().equals("HEAD");
  }
}
