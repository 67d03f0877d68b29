package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static Run runWithFailingOutput(String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(message);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(new Console(new ByteArrayInputStream(new byte[] {'a'}), failing, err));
    return new Run(exitCode, "", err.toString(UTF_8));
  }

  @Test
  void rendersStandardInput() {
    assertThat(Run.of("# é語")).isEqualTo(Run.success("<h1>é語</h1>\n"));
  }

  @Test
  void rendersEachFileAsADocumentOfItsOwn() throws IOException {
    assertThat(Run.of("b", file("a.md", "[x]"), "-", file("c.md", "[x]: u")))
        .isEqualTo(Run.success("<p>[x]</p>\n<p>b</p>\n"));
  }

  @Test
  void anOutputFileKeepsItsLinksAndPermissionsAndMayBeTheInput() throws IOException {
    Path target = file("a.md", "a");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);

    assertThat(Run.of("", target, "-o", link)).isEqualTo(Run.success(""));
    assertThat(target).hasContent("<p>a</p>");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aFailureLeavesTheOutputFileAlone() throws IOException {
    Path target = file("out.html", "old");
    Path missing = folder.resolve("missing.md");

    assertThat(Run.of("a", "-", missing, "-o", target))
        .isEqualTo(Run.failure("cannot read " + missing + ": no such file or folder"));
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.html");
  }

  @Test
  void printsEventsAsJsonLines() {
    assertThat(Run.of("[\"](u)", "--events").out())
        .isEqualTo(
            """
            {"event":"Start","tag":"Paragraph","span":[0,6]}
            {"event":"Start","tag":"Link","type":"INLINE","destination":"u","title":"","label":"",\
            "destinationSpan":[4,5],"titleSpan":null,"span":[0,6]}
            {"event":"Text","text":"\\"","span":[1,2]}
            {"event":"End","tag":"Link","type":"INLINE","destination":"u","title":"","label":"",\
            "destinationSpan":[4,5],"titleSpan":null,"span":[0,6]}
            {"event":"End","tag":"Paragraph","span":[0,6]}
            """);
  }

  @Test
  void eventsOfSeveralFilesNameTheirFile() throws IOException {
    assertThat(Run.of("***", "-e", "-", file("empty.md", "")).out())
        .isEqualTo("{\"file\":\"standard input\",\"event\":\"Rule\",\"span\":[0,3]}\n");
  }

  @Test
  void theCommonestFlagsMeanTheSameAloneAsBesideOthers() {
    String markdown = "~~a~~ <b>";
    Run expected = Run.success("<p><del>a</del> &lt;b&gt;</p>\n");

    assertThat(Run.of(markdown, "--gfm", "-", "--safe")).isEqualTo(expected);
    assertThat(Run.of(markdown, "--gfm", "-", "--safe", "--to=html")).isEqualTo(expected);
    assertThat(Run.of(markdown, "--gfm", "--gfm"))
        .isEqualTo(Run.of(markdown, "--gfm", "--gfm", "-T"));
  }

  @Test
  void aDryRunParsesButWritesNothing() {
    assertThat(Run.of("a", "-d", "-o", folder.resolve("out.html"))).isEqualTo(Run.success(""));
    assertThat(folder).isEmptyDirectory();
    assertThat(Run.of("\n>>>", "--dry-run", "--max-nesting", 2))
        .isEqualTo(
            Run.failure(
                "standard input:2: nesting is deeper than the limit of 2 levels; raise it with --max-nesting"));
  }

  @Test
  void wrongUsageGetsOneLine() {
    assertThat(Run.of("", "--nope"))
        .isEqualTo(new Run(2, "", "pullmark: Unknown option: '--nope' (see pullmark --help)\n"));
    assertThat(Run.of("", "--max-nesting", 0).err())
        .hasLineCount(1)
        .contains("'0' is not a whole number");
  }

  @Test
  void aFolderIsNoInputAndAMissingOneNoOutput() {
    assertThat(Run.of("", folder).err())
        .hasLineCount(1)
        .startsWith("pullmark: cannot read " + folder);
    assertThat(Run.of("", "-o", folder.resolve("a/b")))
        .isEqualTo(
            Run.failure("cannot write " + folder.resolve("a/b") + ": no such file or folder"));
  }

  @Test
  void aClosedPipeEndsQuietlyButAFullDiskDoesNot() {
    assertThat(runWithFailingOutput("Broken pipe")).isEqualTo(Run.success(""));
    assertThat(runWithFailingOutput("No space left on device"))
        .isEqualTo(Run.failure("cannot write standard output: No space left on device"));
  }

  @Test
  void tellsItsVersionAndUsage() {
    assertThat(Run.of("", "--version").out()).matches("pullmark \\d+\\.\\d+\\.\\d+\\R");
    assertThat(Run.of("", "--help").out()).startsWith("Usage: pullmark").contains("--events");
  }
}
