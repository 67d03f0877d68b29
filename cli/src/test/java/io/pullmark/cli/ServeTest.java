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
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), watching.url().getPort())) {
      String request = "GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n";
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
  void aBusyPortIsNamed() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(Run.of("", "watch", src, "-o", out, "--port", busy.getLocalPort()).err())
          .startsWith("pullmark: cannot serve on port " + busy.getLocalPort() + ": ")
          .endsWith("; choose another with --port\n");
    }
  }
}
