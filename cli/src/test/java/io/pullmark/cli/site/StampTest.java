package io.pullmark.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.cli.support.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StampTest {
  private static final Instant WHOLE = Instant.ofEpochSecond(1_000_000_000);

  @Test
  void aTimeInWholeSecondsCanHideASaveForTwoSeconds() {
    assertThat(Stamp.isWithinTick(WHOLE, WHOLE.plusMillis(1999))).isTrue();
    assertThat(Stamp.isWithinTick(WHOLE, WHOLE.plusMillis(2000))).isFalse();
  }

  @Test
  void aTimeWithAFractionCanHideASaveForATickOfTheSystem() {
    Instant saved = WHOLE.plusMillis(10);

    assertThat(Stamp.isWithinTick(saved, saved.plusMillis(16))).isTrue();
    assertThat(Stamp.isWithinTick(saved, saved.plusMillis(100))).isFalse();
    assertThat(Stamp.isWithinTick(saved, saved.minusSeconds(3600))).isFalse();
  }

  @Test
  void anUnsettledFileIsLookedAtWithoutAnEventUntilItSettles(@TempDir Path top) throws Exception {
    Path file = Files.writeString(top.resolve("a.md"), "text");
    long second = Instant.now().getEpochSecond();
    Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(second + 3600)));
    assertThat(scan(top).unannounced()).containsOnlyKeys(List.of(file.toRealPath()));

    Files.setLastModifiedTime(file, FileTime.from(WHOLE));
    while (Stamp.of(file).unsettled()) {
      Thread.sleep(10);
    }
    assertThat(scan(top).unannounced()).isEmpty();
  }

  private static SourceTree scan(Path top) {
    return SourceTree.scan(Folder.at(top), path -> false, Folder.at(top.resolve("out")));
  }
}
