package io.pullmark.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BomTest {
  @Test
  void namesAModuleIfAndOnlyIfItIsPublished() throws IOException {
    List<String> named = find("<artifactId>pullmark-(.*)</artifactId>", "bom");
    List<String> modules = find("<module>(.*)</module>", ".");

    assertThat(modules).isNotEmpty();
    for (String module : modules) {
      boolean published = find("<maven.install.skip>(true)<", module).isEmpty();
      assertThat(named.contains(module)).as(module).isEqualTo(published);
    }
  }

  @Test
  void hasTheVersionOfTheProject() throws IOException {
    String version = "(?m)^  <version>(.*)</version>";

    assertThat(find(version, "bom")).hasSize(1).isEqualTo(find(version, "."));
  }

  private static List<String> find(String regex, String module) throws IOException {
    String pom = Files.readString(Shared.projectRoot().resolve(module).resolve("pom.xml"));
    return Pattern.compile(regex).matcher(pom).results().map(match -> match.group(1)).toList();
  }
}
