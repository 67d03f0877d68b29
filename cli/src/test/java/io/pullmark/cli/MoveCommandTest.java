package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.Parser;
import io.pullmark.cli.edit.FileTree;
import io.pullmark.cli.edit.Move;
import io.pullmark.cli.edit.MoveJournal;
import io.pullmark.testkit.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoveCommandTest {
  @TempDir Path root;

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Run move(String old, String target, String... flags) {
    List<Object> args =
        new ArrayList<>(List.of("mv", "--root", root, root.resolve(old), root.resolve(target)));
    args.addAll(List.of(flags));
    return Run.of("", args.toArray());
  }

  @Test
  void mendsLinksOfEveryFormToAPage() throws IOException {
    write("a.md", "# H\n");
    Path page =
        write(
            "b.md",
            """
            +  [1](a.md#h "T") [2][r] [[a]] [[a#H|x]] [3](./a.html) [4](/a.md) [5](a) `a.md`

            <a href='a.md?q'>6</a> [7](gone.md) [8](http://x.org/a.md)

            [r]:  <a.md>
            [a]: a.md "Foam"
            """);

    assertThat(move("a.md", "sub/c d.md").exitCode()).isZero();

    assertThat(root.resolve("a.md")).doesNotExist();
    assertThat(root.resolve("sub/c d.md")).hasContent("# H\n");
    assertThat(page)
        .hasContent(
            """
            +  [1](sub/c%20d.md#h "T") [2][r] [[c d]] [[c d#H|x]] [3](./sub/c%20d.html) [4](/sub/c%20d.md) [5](sub/c%20d) `a.md`

            <a href='sub/c%20d.md?q'>6</a> [7](gone.md) [8](http://x.org/a.md)

            [r]:  <sub/c%20d.md>
            [c d]: sub/c%20d.md "Foam"
            """);
  }

  @Test
  void mendsLinksFromAFolderAndLeavesThoseWithinIt() throws IOException {
    write("top.md", "[a](d/) <img src=\"d/i.png\" srcset=\"d/i.png 2x\">\n");
    write("d/i.png", "");
    write("d/README.md", "![](i.png) [t](../top.md) [[top]]\n\n{{#include ../top.md:1}}\n");

    move("d", "x/y");

    assertThat(root.resolve("top.md"))
        .hasContent("[a](x/y/) <img src=\"x/y/i.png\" srcset=\"x/y/i.png 2x\">\n");
    assertThat(root.resolve("x/y/README.md"))
        .hasContent("![](i.png) [t](../../top.md) [[top]]\n\n{{#include ../../top.md:1}}\n");
  }

  @Test
  void lengthensAWikilinkThatTheNewNameWouldCapture() throws IOException {
    write("a.md", "");
    write("deep/n.md", "");
    Path page = write("p.md", "[[n]] [[a]]\n");

    move("a.md", "n.md");

    assertThat(page).hasContent("[[deep/n]] [[n]]\n");
  }

  @Test
  void dryRunPrintsTheDiffAndChangesNothing() throws IOException {
    Path old = write("a.md", "");
    Path page = write("b.md", "[a](a.md)\n");

    assertThat(move("a.md", "new/c.md", "--dry-run").out())
        .endsWith("-[a](a.md)\n+[a](new/c.md)\n");
    assertThat(root.toFile().listFiles()).containsExactlyInAnyOrder(old.toFile(), page.toFile());
    assertThat(page).hasContent("[a](a.md)\n");
  }

  @Test
  void neverOverwrites() throws IOException {
    write("a.md", "a");
    Path other = write("d/a.md", "other");

    assertThat(move("a.md", "d"))
        .isEqualTo(
            Run.failure("cannot move " + root.resolve("a.md") + ": " + other + " exists already"));
    assertThat(move("d", "d/e").err()).contains("is inside it");
    assertThat(move("a.md", "../out.md").err()).contains("must be inside");
    assertThat(other).hasContent("other");
  }

  @Test
  void changesNothingIfAPageCannotBeRead() throws IOException {
    Path old = write("a.md", "");
    Path page = write("b.md", "[a](a.md)");
    Path bad = Files.write(root.resolve("z.md"), new byte[] {'a', (byte) 0xE9, ' ', 'b'});

    assertThat(move("a.md", "c.md").err()).startsWith("pullmark: " + bad + ":1: ");
    assertThat(old).exists();
    assertThat(page).hasContent("[a](a.md)");
  }

  @Test
  void finishesAMoveThatWasKilled() throws IOException {
    // Planned again, the half-mended link would be taken for one to the neighbour.
    Path old = write("d/a.md", "[top](../n.md)");
    write("n.md", "");
    write("d/n.md", "");
    Path target = root.resolve("a.md");
    Move move = Move.plan(root, old, target, Parser.gfm(), null);
    new MoveJournal(root).begin(move, old + " " + target);
    move.changes().get(0).write();
    Path halfWritten = write("d/.pullmark-1.tmp", "[to");

    assertThat(move("n.md", "m.md").err()).contains("a move is unfinished");
    assertThat(move("d/a.md", "a.md").exitCode()).isZero();
    assertThat(target).hasContent("[top](n.md)");
    assertThat(halfWritten).doesNotExist();
    assertThat(root.resolve(".pullmark-mv")).doesNotExist();
  }

  @Test
  void addsNoBrokenLinkToFoam(@TempDir Path out) throws IOException {
    assertNoMoreProblems(
        "foam",
        out,
        "features",
        "a/b/c",
        "a/b/c/tags.md",
        "labels.md",
        "index.md",
        "tools/start.md");
  }

  @Test
  void addsNoBrokenLinkToMdBook(@TempDir Path out) throws IOException {
    assertNoMoreProblems(
        "mdbook",
        out,
        "src/format",
        "src/a/b",
        "src/cli/README.md",
        "src/commands.md",
        "src/a/b/mdbook.md",
        "src/features.md");
  }

  private void assertNoMoreProblems(String site, Path out, String... moves) throws IOException {
    Path source = Shared.path("sites/" + site).toRealPath();
    for (Path file : FileTree.filesBelow(source)) {
      Path copy = root.resolve(source.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.write(copy, Files.readAllBytes(file));
    }
    long before = Run.of("", "build", root, "-o", out.resolve("before")).err().lines().count();

    for (int i = 0; i < moves.length; i += 2) {
      assertThat(move(moves[i], moves[i + 1]).err()).isEmpty();
    }

    assertThat(Run.of("", "build", root, "-o", out.resolve("after")).err().lines())
        .hasSizeLessThanOrEqualTo((int) before);
  }
}
