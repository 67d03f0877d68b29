package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/pullmark} in a checkout of its own, whose jar points at the test's classes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Against a hang only.
class LauncherTest {
  @TempDir Path root;

  @Test
  void javasWarningsGoToStandardError() throws Exception {
    makeCheckout();
    ProcessBuilder builder = new ProcessBuilder("bash", root.resolve("bin/pullmark").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // This warns on every machine, which -XX:+UseLargePages doesn't.
    builder.environment().put("JAVA_OPTS", "-XX:+UseSerialGC -Xms32m -Xmx32m -Xmn64m");
    Process process =
        builder.redirectInput(Files.writeString(root.resolve("a.md"), "text").toFile()).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("<p>text</p>\n");
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("[warning]");
    assertThat(process.waitFor()).isZero();
  }

  /** It has no README, so the launcher gives up on a class archive at once. */
  private void makeCheckout() throws IOException {
    for (String folder : List.of("bin", "cli/src/main", "cli/target")) {
      Files.setLastModifiedTime(
          Files.createDirectories(root.resolve(folder)), FileTime.fromMillis(0));
    }
    for (String file : List.of("bin/pullmark", "bin/launcher.sh", "pom.xml", "cli/pom.xml")) {
      Files.setLastModifiedTime(
          Files.copy(Path.of("..", file), root.resolve(file)), FileTime.fromMillis(0));
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toASCIIString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(root.resolve("cli/target/pullmark.jar")), manifest)
        .close();
  }
}
