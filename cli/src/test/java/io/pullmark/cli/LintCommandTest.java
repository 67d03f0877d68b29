package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LintCommandTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns the file and the rule of each line. */
  private List<String> found(Run run) {
    assertThat(run.err()).isEmpty();
    return run.out()
        .replace(folder + "/", "")
        .lines()
        .map(line -> line.replaceFirst(":.*\\[(.*)]", " $1"))
        .toList();
  }

  @Test
  void theEssayStyleIsTheDefault() {
    assertThat(Run.of("It is a very old idea, and a old one.", "lint").out())
        .contains("weasel-word")
        .hasLineCount(1);
    assertThat(Run.of("It is a very old idea, and a old one.", "lint", "--style", "docs"))
        .isEqualTo(
            new Run(
                1,
                "standard input:1:28: \"a\": the article doesn't fit the next sound; write \"an\" [a-an]\n",
                ""));
  }

  @Test
  void aFolderIsReadWithTheConfigNearestToEachFile() throws IOException {
    write(
        "pullmark.toml",
        "toc = true\ntitle = 'T'\n[lint]\nstyle = 'docs'\nexclude = ['old/', 'NEWS.md']");
    write("essays/pullmark.toml", "");
    for (String name :
        "a.md b/c.markdown d.txt .e/f.md node_modules/g.md old/h/i.md b/NEWS.md essays/j.md"
            .split(" ", -1)) {
      write(name, "=== \"Tab\"\n\n    It is a very old idea, and a old one.");
    }

    assertThat(found(Run.of("", "lint", folder)))
        .containsExactly("a.md a-an", "b/c.markdown a-an", "essays/j.md weasel-word");
    assertThat(Run.of("", "lint", folder.resolve("old/h/i.md"))).isEqualTo(Run.success(""));
    assertThat(found(Run.of("", "lint", "--style", "essay", folder.resolve("a.md"))))
        .containsExactly("a.md weasel-word");
  }

  @Test
  void aFileThatCannotBeReadFailsTheRunAndTheRestIsChecked() throws IOException {
    Files.write(folder.resolve("a.md"), new byte[] {'a', (byte) 0xE9, 'a'});
    write("b.md", "the the end");

    Run run = Run.of("", "lint", folder);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("a.md:1: ");
    assertThat(run.out()).contains("b.md:1:1");
  }

  @Test
  void theConfigSetsLevelsAndRulesOfTheUsersOwnAndOtherCommandsAcceptIt() throws IOException {
    Path config =
        write(
            "own.toml",
            """
            [lint]
            quotes = false
            rules = { weasel-word = "highlight", passive-voice = "off", a-an = "warning" }
            swaps = { utilize = "use" }
            patterns.click-here = { match = "click|tap here", message = "name the target" }
            """);
    String markdown = "> the the end\n\nIt was taken. Utilize a old and very big one, or tap here.";

    assertThat(found(Run.of(markdown, "lint", "--config", config)))
        .containsExactly(
            "standard input word-swap", "standard input a-an", "standard input click-here");
    assertThat(Run.of("a", "--config", config)).isEqualTo(Run.success("<p>a</p>\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          stile = 'docs'                                | lint.stile is not a setting; did you mean lint.style?
          style = 'doc'                                 | lint.style must be one of essay, docs
          rules.pasive = 'off'                          | lint.rules.pasive is not valid: there is no rule 'pasive'
          rules.lets = 'error'                          | lint.rules.lets must be one of off, highlight, warning
          swaps.a = 1                                   | lint.swaps.a must be a string
          patterns.x = { match = 'a' }                  | lint.patterns.x needs a match and a message
          patterns.x = { match = '<Q>', message = '' }  | lint.patterns.x.match is not valid: <Q> is no
          patterns.lets = { match = 'a', message = '' } | lint.patterns.lets is not valid: there is a rule
          """)
  void aBadSettingIsNamedWithItsLine(String line, String message) throws IOException {
    Path config = write("own.toml", "[lint]\n" + line);

    assertThat(Run.of("", "lint", "--config", config).err())
        .startsWith("pullmark: " + config + ":2: " + message);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
  void fixKeepsAFilesEncodingAndLineEndings(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String start = (marked ? "\uFEFF" : "") + "Café\r\n====\r\n\r\n";
    Path file =
        Files.write(folder.resolve("a.md"), (start + "+ Its a old __one__.\r\n").getBytes(charset));

    Run run =
        marked || charset.equals(UTF_8)
            ? Run.of("", "lint", "--style", "docs", "--fix", file)
            : Run.of("", "lint", "--style", "docs", "--fix", "--encoding", encoding, file);

    assertThat(run).isEqualTo(new Run(0, "", "fixed " + file + "\n"));
    assertThat(file).hasBinaryContent((start + "+ It's an old __one__.\r\n").getBytes(charset));
  }

  @Test
  void fixPrintsStandardInputMendedAndFailsOnWhatIsLeft() {
    Run run = Run.of("A old file can deleted.\n", "lint", "--style", "docs", "--fix");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("An old file can deleted.\n");
    assertThat(run.err()).startsWith("standard input:1:17: \"deleted\"");
  }

  @Test
  void githubGetsWorkflowCommandsThatTextCannotBreakOutOf() throws IOException {
    write("pullmark.toml", "[lint.patterns.x]\nmatch = 'end'\nmessage = \"5%\\n::error::\"");
    Path file = write("a,b.md", "😀 The end.");

    assertThat(Run.of("", "lint", "--format", "github", file).out())
        .isEqualTo(
            "::warning file="
                + folder
                + "/a%2Cb.md,line=1,endLine=1,col=8,endColumn=10,title=x::\"end\": 5%25%0A::error::\n");
  }

  @Test
  void sarifIsValidByItsSchema() throws IOException {
    JsonSchema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(in);
    }
    Path file = write("a b.md", "😀 It is a old file of the\nthe team.");

    String sarif =
        Run.of(
                "Its a bug.",
                "lint",
                "--style",
                "docs",
                "--highlights",
                "--format",
                "sarif",
                file,
                "-")
            .out();

    assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(Run.of("", "lint", "--format", "sarif").out(), InputFormat.JSON))
        .isEmpty();
    assertThat(schema.validate(sarif.replace("\"note\"", "\"hint\""), InputFormat.JSON))
        .isNotEmpty();
    assertThat(sarif.replaceAll("\\s", ""))
        .contains(
            "a%20b.md",
            "\"startLine\":1,\"startColumn\":10,\"endLine\":1,\"endColumn\":11",
            "\"insertedContent\":{\"text\":\"an\"}");
  }
}
