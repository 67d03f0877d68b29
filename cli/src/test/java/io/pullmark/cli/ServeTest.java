package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServeTest extends SiteFixture {
  /** A plain socket, since an HTTP client would tidy the path and the host. */
  private static String get(Watching watching, String path, String host) throws IOException {
    return send(watching, "GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n");
  }

  private static String ask(Watching watching, String methodAndPath, String... headers)
      throws IOException {
    StringBuilder head = new StringBuilder(methodAndPath + " HTTP/1.1\r\nHost: localhost\r\n");
    head.append("Connection: close\r\n");
    List.of(headers).forEach(header -> head.append(header).append("\r\n"));
    return send(watching, head + "\r\n");
  }

  private static String body(String response) {
    return response.substring(response.indexOf("\r\n\r\n") + 4);
  }

  private static String send(Watching watching, String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), watching.url().getPort())) {
      socket.setSoTimeout(30_000); // Against a hang only.
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void servedPagesReloadAndBuiltOnesDoNot() throws Exception {
    source("é f/README.md", "text");
    try (Watching watching = new Watching(src, out, "--serve", "--port", "0")) {
      assertThat(get(watching, "/%C3%A9%20f/", "localhost")).contains("<p>text</p>", "EventSource");
      assertThat(get(watching, "/%C3%A9%20f", "localhost")).contains("Location: /%C3%A9%20f/");
      assertThat(get(watching, "/pullmark-assets/theme.css", "127.0.0.1:1"))
          .contains("text/css")
          .doesNotContain("EventSource");
      assertThat(output("é f/index.html")).contains("text").doesNotContain("EventSource");
    }
  }

  @Test
  void onlyTheOutputIsServedAndOnlyAsLocalhost() throws Exception {
    Files.createSymbolicLink(Files.createDirectory(out).resolve("link"), write(top, "secret", "x"));
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String path :
          List.of(
              "/../secret",
              "/%2e%2e%2fsecret",
              "/%2f" + top + "/secret",
              "/link",
              "/.pullmark-manifest",
              "/%00")) {
        assertThat(get(watching, path, "localhost")).as(path).startsWith("HTTP/1.1 404");
      }
      assertThat(get(watching, "/", "localhost.example.com")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void everyAnswerHasItsLengthAndHeadHasNoBody() throws Exception {
    source("a.md", "é語");
    source("empty.txt", "");
    source("long.txt", "0123456789".repeat(20_000));
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String path : List.of("/a.html", "/empty.txt", "/long.txt", "/no", "/pullmark-assets")) {
        int length = body(ask(watching, "GET " + path)).getBytes(UTF_8).length;
        String header = "Content-Length: " + length + "\r\n";
        assertThat(ask(watching, "GET " + path)).as(path).contains(header);
        assertThat(ask(watching, "HEAD " + path)).as(path).contains(header).endsWith("\r\n\r\n");
      }
      assertThat(body(ask(watching, "GET /long.txt"))).isEqualTo(output("long.txt"));
      assertThat(ask(watching, "HEAD /.pullmark/events")).endsWith("text/event-stream\r\n\r\n");
    }
  }

  @Test
  void aSingleRangeIsServed() throws Exception {
    source("a.mp3", "0123456789");
    String[][] rangeSentAndBody = {
      {"2-4", "2-4", "234"},
      {"0-0", "0-0", "0"},
      {"7-", "7-9", "789"},
      {"-2", "8-9", "89"},
      {"-20", "0-9", "0123456789"},
      {"8-99999999999999999999", "8-9", "89"}
    };
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String[] each : rangeSentAndBody) {
        assertThat(ask(watching, "GET /a.mp3", "range: bytes=" + each[0]))
            .startsWith("HTTP/1.1 206")
            .contains("Content-Range: bytes " + each[1] + "/10\r\n", "audio/mpeg")
            .contains("Content-Length: " + each[2].length() + "\r\n")
            .endsWith("\r\n\r\n" + each[2]);
      }
      for (String beyond : List.of("10-", "11-12", "-0", "99999999999999999999-")) {
        assertThat(ask(watching, "GET /a.mp3", "Range: bytes=" + beyond))
            .startsWith("HTTP/1.1 416")
            .contains("Content-Range: bytes */10\r\n");
      }
      for (String ignored :
          List.of("bytes=0-1,4-5", "bytes=4-2", "bytes=-", "a=0-1", "bytes=0-1\r\nIf-Range: x")) {
        assertThat(ask(watching, "GET /a.mp3", "Range: " + ignored))
            .startsWith("HTTP/1.1 200")
            .contains("Accept-Ranges: bytes")
            .endsWith("\r\n\r\n0123456789");
      }
    }
  }

  @Test
  void aRangeOfAPageCountsTheReloadScript() throws Exception {
    source("a.html", "<p>text");
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      assertThat(body(ask(watching, "GET /a.html", "Range: bytes=3-13"))).isEqualTo("text<script");
      assertThat(body(ask(watching, "GET /a.html", "Range: bytes=-10"))).isEqualTo("</script>\n");
    }
  }

  @Test
  void namesAreServedAsBrowsersSendThem() throws Exception {
    List<String> names = List.of("a[1].css", "b|^{}`.css", "100%.css", "c+d.css", "é[2].css");
    for (String name : names) {
      source(name, name);
    }
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String name : names) {
        assertThat(body(ask(watching, "GET /" + name))).isEqualTo(name);
        assertThat(body(ask(watching, "GET /" + name + "?v={1|%}\\"))).isEqualTo(name);
      }
      assertThat(body(ask(watching, "GET /a%5B1%5D.css"))).isEqualTo("a[1].css");
      assertThat(body(ask(watching, "GET http://localhost/a[1].css"))).isEqualTo("a[1].css");
    }
  }

  @Test
  void aBackslashIsRefusedEvenIfAFileHasThatName() throws Exception {
    write(out, "a\\b.css", "x");
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String path : List.of("/a\\b.css", "/a%5Cb.css", "/a%5cb.css")) {
        assertThat(get(watching, path, "localhost")).as(path).startsWith("HTTP/1.1 404");
      }
    }
  }

  @Test
  void badRequestsAreAnsweredAndServingGoesOn() throws Exception {
    try (Watching watching = new Watching(src, out, "--port", "0")) {
      for (String request : List.of("\r\n\r\n", "GET\r\n\r\n", "GET a HTTP/1.1\r\n\r\n")) {
        assertThat(send(watching, request)).startsWith("HTTP/1.1 400");
      }
      assertThat(ask(watching, "GET /", "no colon")).startsWith("HTTP/1.1 400");
      assertThat(ask(watching, "GET /", "A: " + "a".repeat(300_000))).startsWith("HTTP/1.1 400");
      assertThat(ask(watching, "GET /", "Host: localhost")).startsWith("HTTP/1.1 403");
      assertThat(send(watching, "GET / HTTP/1.0\r\n\r\n")).startsWith("HTTP/1.1 403");
      assertThat(ask(watching, "POST /")).startsWith("HTTP/1.1 405").contains("Allow: GET, HEAD");
      assertThat(ask(watching, "GET /")).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void aBusyPortIsNamed() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(Run.of("", "watch", src, "-o", out, "--port", busy.getLocalPort()).err())
          .startsWith("pullmark: cannot serve on port " + busy.getLocalPort() + ": ")
          .endsWith("; choose another with --port\n");
    }
  }
}
