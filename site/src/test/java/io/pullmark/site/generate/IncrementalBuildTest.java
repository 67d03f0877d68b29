package io.pullmark.site.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.pullmark.site.Site;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.page.DocumentReader;
import io.pullmark.site.project.SiteInfo;
import io.pullmark.site.template.PageTemplate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalBuildTest {
  @TempDir Path top;

  private final BuildSettings settings =
      new BuildSettings(
          new DocumentReader(
              Site.standard().parser(), Site.standard().filters(), null, false, Set.of()),
          Site.standard().renderer(),
          PageTemplate.builtIn(),
          List.of(),
          new FolderOptions(SiteInfo.NONE, false, List.of(), List.of()));

  /** Each step is a name and its new text; a name alone deletes the file. */
  @Test
  void afterEachChangeTheSiteIsWhatAFreshBuildMakes() throws Exception {
    List<String> steps =
        List.of(
            "plain.md=## Lower",
            "a.md=![[b]] [[Nick]] [[c#X#Y]] {{#include .part}}",
            "b.md=![[c]]",
            "c.md=one",
            "c.md=# W\n## Y\n# X\n## Y",
            ".part=included",
            ".part=changed",
            "c.md=---\naliases: Nick\n---\nthree",
            "c.md=---\ndraft: true\n---\nfour",
            "c.md=---\ntitle: Nick\norder: 1\n---\nfive",
            "SUMMARY.md=- [Label](b.md)",
            "SUMMARY.md=- [Other](b.md)",
            "mkdocs.yml=site_url: https://example.com",
            "mkdocs.yml",
            "c.md",
            "a.md",
            "b.md");
    Path src = Files.createDirectory(top.resolve("src"));
    SiteGenerator running = new SiteGenerator(src, top.resolve("out"));
    for (int i = 0; i < steps.size(); i++) {
      String[] step = steps.get(i).split("=", 2);
      if (step.length == 1) {
        Files.delete(src.resolve(step[0]));
      } else {
        Files.writeString(src.resolve(step[0]), step[1]);
        // A file that was saved just now is always built again, which would hide a missed change.
        while (FileStamp.of(src.resolve(step[0])).unsettled()) {
          Thread.sleep(5);
        }
      }
      assertThat(running.hasChanged()).as(steps.get(i)).isTrue();
      BuildResult updated = running.update(settings, (done, total) -> {});
      BuildResult fresh =
          new SiteGenerator(src, top.resolve("fresh" + i)).update(settings, (done, total) -> {});

      assertThat(contentOf("out")).as(steps.get(i)).isEqualTo(contentOf("fresh" + i));
      assertThat(updated.diagnostics()).as(steps.get(i)).isEqualTo(fresh.diagnostics());
      running.update(settings, (done, total) -> fail("built again with no change"));
    }
  }

  private Map<Path, String> contentOf(String name) throws IOException {
    Map<Path, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(top.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        content.put(
            top.resolve(name).relativize(file),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    content.remove(Path.of(".pullmark-manifest"));
    return content;
  }
}
