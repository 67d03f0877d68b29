package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteLinksOfPagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"foam", "jolt", "mdbook", "mkdocs"})
  void pageByPageTheBrokenLinksAreThoseOfABuild(String name) {
    Path source = Shared.path("sites/" + name);
    SiteLinks links = Site.standard().links(source);

    List<SiteProblem> built =
        Site.standard().build(source, folder).problems().stream()
            .filter(problem -> problem.kind() == SiteProblem.Kind.BROKEN_LINK)
            .filter(problem -> problem.file().orElseThrow().toString().endsWith(".md"))
            .toList();

    assertThat(links.files())
        .isNotEmpty()
        .flatMap(links::problems)
        .containsExactlyInAnyOrderElementsOf(built);
  }

  @Test
  void aNewFileIsSeenAfterARefreshAndAnUnsavedTextAtOnce() throws IOException {
    Path page = Files.writeString(folder.resolve("a.md"), "[b](b.md#one)");
    SiteLinks links = Site.standard().links(folder);
    assertThat(links.problems(page))
        .map(SiteProblem::message)
        .containsExactly("broken link to b.md#one: no such page");

    Path other = Files.writeString(folder.resolve("b.md"), "# One");
    links.refresh();
    assertThat(links.problems(page)).isEmpty();

    links.setText(other, "# Two");
    assertThat(links.problems(page)).hasSize(1);

    links.forgetText(other);
    assertThat(links.problems(page)).isEmpty();
  }

  @Test
  void aDraftAndAPageWithoutAFileAreCheckedToo() throws IOException {
    String text = "# One\n\ntext\n\n# Two\n\n![[#One]]\n\n[a](#one) [b](#none)";
    Path draft = Files.writeString(folder.resolve("a.md"), "---\ndraft: true\n---\n" + text);
    SiteLinks links = Site.standard().links(folder);
    links.setText(folder.resolve("new.md"), text);

    assertThat(List.of(draft, folder.resolve("new.md")))
        .flatMap(links::problems)
        .hasSize(2)
        .allMatch(problem -> problem.message().startsWith("broken link to #none"));
  }
}
