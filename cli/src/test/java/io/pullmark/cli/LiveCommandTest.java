package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.console.Console;
import io.pullmark.testkit.PatchedPage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveCommandTest {
  private static String applied(String lines) {
    PatchedPage page = new PatchedPage();
    lines.lines().forEach(page::apply);
    return page.html();
  }

  @Test
  void eachPieceIsAnsweredBeforeTheNextIsRead() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> shownBeforeReads = new ArrayList<>();
    InputStream byteByByte =
        new ByteArrayInputStream("# é".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            shownBeforeReads.add(applied(out.toString(UTF_8)));
            return super.read(bytes, offset, 1);
          }
        };

    int exitCode =
        Main.run(
            new Console(byteByByte, out, new ByteArrayOutputStream()), "--live", "--heading-ids");

    assertThat(exitCode).isZero();
    assertThat(shownBeforeReads).containsExactly("", "", "", "", "<h1 id=\"é\">é</h1>\n");
  }

  @Test
  void theLastPatchEndsTheGuesses() {
    assertThat(applied(Run.ofBytes("**a <b>".getBytes(UTF_16), "--live", "--safe").out()))
        .isEqualTo("<p>**a &lt;b&gt;</p>\n");
  }

  @Test
  void badBytesAndFlagsAreNamed() {
    assertThat(Run.ofBytes(new byte[] {'a', '\n', (byte) 0xE9, 'b'}, "--live").err())
        .startsWith("pullmark: standard input:2: this is not valid UTF-8");
    assertThat(Run.of("", "--live", "--to=text").exitCode()).isEqualTo(2);
  }

  @Test
  void theScriptCanBePrinted() {
    assertThat(Run.of("", "--live-script").out()).contains("globalThis.PullmarkLive");
  }
}
