package io.pullmark.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.project.PackageGraph.Use;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([\\w.]+)` \\|");

  @TempDir Path tree;

  @Test
  void packagesDependOnEachOtherInOneDirection() throws IOException {
    PackageGraph graph =
        PackageGraph.read(Shared.projectRoot()).without(PackagesTest::isPosTagInsideTheModel);

    assertThat(graph.uses()).isNotEmpty();
    assertThat(graph.usesOnCycles()).isEmpty();
  }

  /** {@code PosTag} was released beside {@code Model}, and the scorer writes arrays of it. */
  private static boolean isPosTagInsideTheModel(Use use) {
    return use.from().startsWith("io.pullmark.model.")
        && use.to().equals("io.pullmark.model")
        && use.type().equals("PosTag");
  }

  @Test
  void theArchitecturePageHasARowForEachPackageAndNoOther() throws IOException {
    String page = Files.readString(Shared.projectRoot().resolve("docs/architecture.md"));
    String section = page.split("\n## Packages\n", -1)[1].split("\n## ", -1)[0];
    List<String> described =
        ROW.matcher(section)
            .results()
            .map(row -> row.group(1))
            .map(name -> name.startsWith("io.pullmark") ? name : "io.pullmark." + name)
            .toList();

    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(PackageGraph.read(Shared.projectRoot()).packages());
  }

  @Test
  void aCycleIsFoundThroughImportsStaticImportsAndFullNames() throws IOException {
    write("a", "import io.pullmark.b.B; import io.pullmark.d.D;");
    write("b", "import static io.pullmark.c.C.run;");
    write("c", "class C { char quote = '\"'; String url = \"//\"; io.pullmark.a.A a; }");
    write("d", "class D {}");

    assertThat(PackageGraph.read(tree).usesOnCycles())
        .map(Use::toString)
        .containsExactly(
            "io.pullmark.a.Type uses io.pullmark.b.B",
            "io.pullmark.b.Type uses io.pullmark.c.C",
            "io.pullmark.c.Type uses io.pullmark.a.A");
  }

  @Test
  void aNameInACommentOrAStringIsNoUse() throws IOException {
    write("a", "/** {@link io.pullmark.b.B} */ class A { String s = \"io.pullmark.b.B\"; }");

    assertThat(PackageGraph.read(tree).uses()).isEmpty();
  }

  private void write(String name, String code) throws IOException {
    Path folder =
        Files.createDirectories(tree.resolve(name + "/src/main/java/io/pullmark/" + name));
    Files.writeString(folder.resolve("Type.java"), "package io.pullmark." + name + ";\n" + code);
  }
}
