package io.pullmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pullmark.event.Events;
import io.pullmark.options.LimitExceededException;
import io.pullmark.options.UndecodableInputException;
import io.pullmark.testkit.Outline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileTest {
  private static final Parser PARSER = Parser.builder().sourceSpans(true).build();
  private static final List<String> TEXTS =
      List.of(
          "# Hi",
          "[é] 😀\r\n\r\n[É]: u",
          "一つの　見出し\n一\n",
          "Привет, мир",
          "これはひらがな\nです\n",
          "語 [a]\n".repeat(9_000));

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.md"), bytes);
  }

  private void assertReadsAs(byte[] bytes, String text) throws IOException {
    assertThat(PARSER.parse(file(bytes)).toList()).isEqualTo(PARSER.parse(text).toList());
    assertThat(TextFiles.read(file(bytes))).isEqualTo(text.replace('\0', '\uFFFD'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkGivesTheEncoding(String charset) throws IOException {
    for (String text : TEXTS) {
      assertReadsAs(("\uFEFF" + text).getBytes(charset), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theseNeedNoMark(String charset) throws IOException {
    for (String text : TEXTS) {
      assertReadsAs(text.getBytes(charset), text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF# a",
        "a\0b and some text\n",
        "a\0\n\0 and some more\ntext",
        "\u001B[1mbold"
      })
  void utf8IsReadAsFilesReadStringReadsIt(String text) throws IOException {
    assertReadsAs(text.getBytes(UTF_8), text);
  }

  @Test
  void anEncodingCanBeNamed() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");

    assertThat(PARSER.parse(file("表示".getBytes(japanese)), japanese).toList())
        .isEqualTo(PARSER.parse("表示").toList());
    assertThat(PARSER.parse(file("a".getBytes(UTF_16LE)), UTF_16).toList())
        .isEqualTo(PARSER.parse("a").toList());
  }

  @Test
  void aStreamMayComeAByteAtATime() {
    InputStream slow =
        new ByteArrayInputStream("\uFEFFé😀".getBytes(UTF_16LE)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, 1);
          }
        };

    assertThat(PARSER.parse(slow).toList()).isEqualTo(PARSER.parse("é😀").toList());
  }

  @Test
  void badBytesAreReportedWithFileLineAndRemedy() throws IOException {
    Path file = file(("a\r\nb\r".repeat(20_000) + "café au lait").getBytes(ISO_8859_1));

    assertThatThrownBy(() -> PARSER.parse(file).toList())
        .isInstanceOf(UndecodableInputException.class)
        .hasMessage(
            file
                + ":40001: the byte E9 is not valid UTF-8; save it as UTF-8, or pass its Charset to Parser.parse");
  }

  @Test
  void aFileCutInsideACharacterIsReported() {
    assertThatThrownBy(
            () -> PARSER.parse(file(new byte[] {'a', '\n', (byte) 0xE8, (byte) 0xAA})).toList())
        .hasMessageContaining(":2: the bytes E8 AA are not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR",
        "\0\0\0\0\0\0",
        "PK\3\4\n\0\0\0",
        "a\0\0\0b\0\0\0",
        "\037\4@\48\42\45\4B\4"
      })
  void binaryFilesAreRefused(String bytes) {
    assertThatThrownBy(() -> PARSER.parse(file(bytes.getBytes(ISO_8859_1))).toList())
        .isInstanceOf(UndecodableInputException.class)
        .hasMessageContaining("binary data");
  }

  @Test
  void sevenBitJapaneseIsNotTakenForAscii() {
    assertThatThrownBy(() -> PARSER.parse(file("表示".getBytes("ISO-2022-JP"))).toList())
        .hasMessageContaining("ISO-2022");
  }

  @Test
  void otherFailuresNameTheFileToo() throws IOException {
    Path deep = file(">".repeat(1_001).getBytes(UTF_8));

    assertThatThrownBy(() -> PARSER.parse(deep).toList())
        .isInstanceOf(LimitExceededException.class)
        .hasMessageStartingWith(deep + ":1: nesting");
    assertThatThrownBy(() -> PARSER.parse(folder.resolve("no.md")))
        .hasCauseInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("no.md");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theFileIsClosedAtTheEndOnFailureAndThroughAPipeline() throws IOException {
    Path file = file("a".getBytes(UTF_8));
    try (Events events = PARSER.parse(file).map(event -> event).through(same -> same)) {
      events.next();
      assertThat(isOpen(file)).isTrue();
    }
    assertThat(isOpen(file)).isFalse();

    PARSER.parse(file).toList();
    assertThat(isOpen(file)).isFalse();

    assertThatThrownBy(PARSER.parse(file(new byte[] {-1}))::hasNext)
        .isInstanceOf(UndecodableInputException.class);
    assertThat(isOpen(file)).isFalse();
  }

  private static boolean isOpen(Path file) throws IOException {
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      return descriptors.anyMatch(descriptor -> isSame(descriptor, file));
    }
  }

  private static boolean isSame(Path descriptor, Path file) {
    try {
      return Files.isSameFile(descriptor, file);
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }

  @Test
  void aSmallFileIsReadOnlyOnce(@TempDir Path other) throws IOException {
    Path file = Files.writeString(other.resolve("a.md"), "a\n\n[b]\n\nc\n\n[b]: u");
    Events events = Parser.commonMark().parse(file);

    assertThat(events.hasNext()).isTrue();
    Files.writeString(file, "");

    assertThat(Outline.of(events)).contains("Link(SHORTCUT, u, b)");
  }
}
