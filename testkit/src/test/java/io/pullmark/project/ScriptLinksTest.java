package io.pullmark.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the scripts in a checkout of their own, with a Java that prints its arguments. */
class ScriptLinksTest {
  /** It fails when it is asked for a class archive, and the launcher then leaves an empty one. */
  private static final String JAVA =
      "#!/bin/sh\ncase $1 in -Xshare:dump) exit 1 ;; esac\necho \"$@\"\n";

  @TempDir Path temp;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = temp.toRealPath().resolve("check out");
    for (String file :
        List.of(
            "bin/pullmark", "bin/bench", "bin/launcher.sh", "fuzz/run", "pom.xml", "cli/pom.xml")) {
      write(checkout.resolve(file), Files.readString(Shared.projectRoot().resolve(file)));
    }
    Files.createDirectories(checkout.resolve("cli/src/main"));
    try (Stream<Path> sources = Files.walk(checkout)) {
      for (Path source : sources.toList()) {
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));
      }
    }
    for (String built :
        List.of("cli/target/pullmark.jar", "bench/target/bench.jar", "fuzz/target/built")) {
      write(checkout.resolve(built), "");
    }
    write(temp.resolve("jdk/bin/java"), JAVA);
    // This readlink takes no flags.
    write(
        temp.resolve("tools/readlink"),
        "#!/bin/sh\ncase $1 in -*) exit 1 ;; esac\nPATH=${PATH#*:} exec readlink \"$1\"\n");
  }

  @ParameterizedTest
  @CsvSource({
    "bin/pullmark, cli/target/pullmark.jar",
    "bin/bench, bench/target/bench.jar",
    "fuzz/run, fuzz/target/test-classes"
  })
  void aScriptFindsItsCheckoutThroughAChainOfRelativeLinks(String script, String built)
      throws Exception {
    link("deep/er/second", "../../check out/" + script);
    link("folder", "deep/er");
    link("home/first", "../folder/second");
    link("command", "home/first");

    assertThat(run("command", "jdk")).contains(checkout.resolve(built).toString());
  }

  @Test
  void eachJavaHasOneClassArchiveWhateverLinksLeadToIt() throws Exception {
    link("alternative/bin/java", "../../current/bin/java");
    link("current", "jdk");
    write(temp.resolve("other/bin/java"), JAVA);

    run("check out/bin/pullmark", "jdk");
    run("check out/bin/pullmark", "alternative");
    assertThat(archives()).hasSize(1);

    run("check out/bin/pullmark", "other");
    assertThat(archives()).hasSize(2);
  }

  private List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(checkout.resolve("cli/target"))) {
      return files.filter(file -> file.toString().endsWith(".jsa")).toList();
    }
  }

  private String run(String script, String javaHome) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", script, "list").directory(temp.toFile());
    builder.environment().put("JAVA_HOME", temp.resolve(javaHome).toString());
    builder.environment().put("PATH", temp.resolve("tools") + ":" + System.getenv("PATH"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private void link(String name, String target) throws IOException {
    Files.createDirectories(temp.resolve(name).getParent());
    Files.createSymbolicLink(temp.resolve(name), Path.of(target));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
