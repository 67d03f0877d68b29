package io.pullmark.site.watch;

import static org.assertj.core.api.Assertions.assertThat;

import io.methvin.watcher.PathUtils;
import io.methvin.watcher.hashing.FileHasher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's service for macOS makes its lists with the two calls that are used here. */
class WatchedFilesTest {
  @TempDir Path top;
  private WatchedFiles files;

  @BeforeEach
  void makeTree() throws IOException {
    for (String name : List.of("a/b.md", "a/.swap", ".git/objects/c")) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.createFile(top.resolve(name));
    }
    files = new WatchedFiles(top, path -> path.getFileName().toString().startsWith("."));
  }

  @Test
  void aDeletedFileIsInTheListBeforeAndNotInTheListAfter() throws IOException {
    Path file = top.resolve("a/b.md");
    assertThat(PathUtils.createHashCodeMap(top, FileHasher.LAST_MODIFIED_TIME, files).keySet())
        .containsExactlyInAnyOrder(top, top.resolve("a"), file);

    Files.delete(file);
    assertThat(PathUtils.recursiveListFiles(files, top))
        .containsExactlyInAnyOrder(top, top.resolve("a"));
  }

  @Test
  void nothingDeepInAnIgnoredFolderIsIncluded() throws IOException {
    Path file = top.resolve(".git/objects/c");

    assertThat(PathUtils.recursiveListFiles(files, file.getParent())).doesNotContain(file);
    assertThat(files.includes(file)).isFalse();
  }

  @Test
  void aFolderThatCannotBeWatchedIsAFailure() throws IOException {
    files.recursiveVisitFiles(
        top,
        folder -> {
          throw new IOException("no watches left");
        },
        file -> {});

    assertThat(files.hasFailed()).isTrue();
  }
}
