package io.pullmark.site.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.site.files.FileStamp;
import io.pullmark.site.files.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTreeTest {
  private static final Instant WHOLE = Instant.ofEpochSecond(1_000_000_000);

  @Test
  void anUnsettledFileIsLookedAtWithoutAnEventUntilItSettles(@TempDir Path top) throws Exception {
    Path file = Files.writeString(top.resolve("a.md"), "text");
    long second = Instant.now().getEpochSecond();
    Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(second + 3600)));
    assertThat(scan(top).unannounced()).containsOnlyKeys(List.of(file.toRealPath()));

    Files.setLastModifiedTime(file, FileTime.from(WHOLE));
    while (FileStamp.of(file).unsettled()) {
      Thread.sleep(10);
    }
    assertThat(scan(top).unannounced()).isEmpty();
  }

  private static SourceTree scan(Path top) {
    return SourceTree.scan(Folder.at(top), path -> false, Folder.at(top.resolve("out")));
  }
}
