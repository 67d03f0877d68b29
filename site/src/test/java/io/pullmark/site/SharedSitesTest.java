package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedSitesTest extends SiteFolders {
  /** The links and includes that are counted are wrong, or lead to files that were left out. */
  @ParameterizedTest
  @CsvSource({
    "foam, Using Foam, 22",
    "jolt, JoltBook, 12",
    "mdbook/src, mdBook Documentation, 3",
    "mkdocs, MkDocs, 14"
  })
  void aRealFolderBuildsWithOnlyItsOwnFaults(String folder, String title, int broken) {
    SiteReport report = Site.standard().build(Shared.path("sites/" + folder), out);

    assertThat(report.hasErrors()).isFalse();
    assertThat(report.problems())
        .filteredOn(problem -> problem.kind() != SiteProblem.Kind.UNKNOWN_DIRECTIVE)
        .hasSize(broken);
    assertThat(navigation()).startsWith("[" + title + ",");
  }
}
