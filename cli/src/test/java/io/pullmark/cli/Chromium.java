package io.pullmark.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** A headless browser with one tab, driven over the DevTools protocol. */
final class Chromium implements WebSocket.Listener {
  private static final String FLAGS =
      "--headless --disable-gpu --disable-dev-shm-usage --no-first-run --no-proxy-server"
          + " --disable-background-networking --disable-component-update --disable-sync"
          + " --window-size=1280,800 --remote-debugging-port=0";

  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private final StringBuilder reply = new StringBuilder();
  private final Path profile;
  private final Process process;
  private WebSocket tab;

  Chromium(Path profile) throws Exception {
    this.profile = profile;
    List<String> command = new ArrayList<>(List.of(executable(), "--user-data-dir=" + profile));
    command.addAll(List.of(FLAGS.split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium refuses to run as root with its sandbox.
    }
    command.add("about:blank");
    File log = profile.resolve("log").toFile();
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("TMPDIR", profile.toString()); // So that nothing is left behind.
    process = builder.redirectErrorStream(true).redirectOutput(log).start();
  }

  void open(URI url) throws Exception {
    if (tab == null) {
      connect();
    }
    call("Page.navigate", "url", url.toString());
  }

  /** Runs a script in the page, and tells whether it came to {@code true}. */
  boolean test(String script) throws InterruptedException {
    return call("Runtime.evaluate", "expression", script).contains("\"value\":true");
  }

  void await(String script) throws InterruptedException {
    while (!test(script)) {
      Thread.sleep(20);
    }
  }

  /** Makes every request to a network fail, loopback too. */
  void goOffline() throws Exception {
    open(URI.create("about:blank"));
    send("Network.enable", "{}");
    send(
        "Network.emulateNetworkConditions",
        "{\"offline\":true,\"latency\":0,\"downloadThroughput\":-1,\"uploadThroughput\":-1}");
  }

  void preferScheme(String scheme) throws InterruptedException {
    String feature = "{\"name\":\"prefers-color-scheme\",\"value\":\"" + scheme + "\"}";
    send("Emulation.setEmulatedMedia", "{\"features\":[" + feature + "]}");
  }

  void press(String key) throws InterruptedException {
    send("Input.dispatchKeyEvent", "{\"type\":\"keyDown\",\"key\":\"" + key + "\"}");
  }

  void type(String text) throws InterruptedException {
    call("Input.insertText", "text", text);
  }

  void quit() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
    reply.append(part);
    if (last) {
      if (reply.toString().startsWith("{\"id\"")) {
        replies.add(reply.toString());
      }
      reply.setLength(0);
    }
    socket.request(1);
    return null;
  }

  private void connect() throws Exception {
    Path portFile = profile.resolve("DevToolsActivePort");
    while (!Files.exists(portFile) || Files.readAllLines(portFile).size() < 2) {
      if (!process.isAlive()) {
        throw new AssertionError(Files.readString(profile.resolve("log")));
      }
      Thread.sleep(20);
    }
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    URI newTab =
        URI.create("http://127.0.0.1:" + Files.readAllLines(portFile).get(0) + "/json/new");
    HttpRequest request =
        HttpRequest.newBuilder(newTab).PUT(HttpRequest.BodyPublishers.noBody()).build();
    String url =
        client
            .send(request, BodyHandlers.ofString())
            .body()
            .replaceFirst("(?s).*\"(ws://[^\"]+)\".*", "$1");
    tab = client.newWebSocketBuilder().buildAsync(URI.create(url), this).get();
  }

  private String call(String method, String key, String value) throws InterruptedException {
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(value));
    return send(method, "{\"%s\":\"%s\"}".formatted(key, quoted));
  }

  private String send(String method, String parameters) throws InterruptedException {
    String message = "{\"id\":1,\"method\":\"%s\",\"params\":%s}".formatted(method, parameters);
    tab.sendText(message, true).join();
    return replies.take();
  }

  private static String executable() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty() && System.getenv("CI") == null) {
      System.err.println("Skipping the browser tests: there is no chromium on the PATH.");
      assumeTrue(false, "there is no chromium on the PATH");
    }
    return found.orElseThrow(() -> new AssertionError("CI needs chromium on the PATH")).toString();
  }
}
