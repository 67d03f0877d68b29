package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
  @TempDir Path folder;

  private static String neovim() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(each -> Path.of(each, "nvim"))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty() && System.getenv("CI") == null) {
      System.err.println("Skipping the editor's test: there is no nvim on the PATH.");
      assumeTrue(false, "there is no nvim on the PATH");
    }
    return found.orElseThrow(() -> new AssertionError("CI needs nvim on the PATH")).toString();
  }

  private Run open(String name, String text, String... flags) {
    String message =
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'%s','languageId':'markdown','version':1,'text':'%s'}}}"
            .replace('\'', '"')
            .formatted(folder.resolve(name).toUri(), text);
    return Run.of(
        "Content-Length: " + message.length() + "\r\n\r\n" + message,
        Stream.concat(Stream.of("lsp"), Stream.of(flags)).toArray());
  }

  @Test
  void neovimGetsADiagnosticAndAppliesItsFix() throws Exception {
    Files.writeString(folder.resolve("pullmark.toml"), "[lint]\nstyle = 'docs'");
    Files.writeString(folder.resolve("test.lua"), Fixture.text("neovim.lua"));
    Path page = Files.writeString(folder.resolve("page.md"), "# Title\n\n😀 Open a *old* file.\n");
    Path log = folder.resolve("log.txt");
    ProcessBuilder editor =
        new ProcessBuilder(
                neovim(), "--headless", "--clean", "-n", "page.md", "-c", "luafile test.lua")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    List<String> server =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "lsp");
    editor.environment().put("SERVER", String.join("\n", server));
    for (String home : List.of("XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME")) {
      editor.environment().put(home, folder.resolve(".home").toString());
    }

    Process process = editor.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }

    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    // Neovim counts bytes, of which the emoji has four.
    assertThat(folder.resolve("diagnostic.txt")).content().startsWith("2:10 the article");
    assertThat(Files.readString(page)).isEqualTo("# Title\n\n😀 Open an *old* file.\n");
  }

  @Test
  void theConfigAndTheFlagsCountAsTheyDoForLintAndBuild() throws IOException {
    Files.writeString(
        folder.resolve("pullmark.toml"),
        "reject-broken-links = true\n[lint]\nstyle = 'docs'\nexclude = ['old.md']");

    assertThat(open("a.md", "a old [x][y] [[z]]").out())
        .contains("a-an", "no definition for [y]", "[[z]]");
    assertThat(open("a.md", "a old [[z]] very", "--style=essay", "--enable-wikilinks=false").out())
        .contains("weasel-word")
        .doesNotContain("a-an", "[[z]]");
    assertThat(open("old.md", "a old one").out()).contains("\"diagnostics\":[]");
  }

  @Test
  void aBadConfigIsShownInTheEditor() throws IOException {
    Files.writeString(folder.resolve("pullmark.toml"), "[lint]\nstile = 'docs'");

    assertThat(open("a.md", "").out())
        .containsOnlyOnce("pullmark.toml:2: lint.stile is not a setting");
  }
}
