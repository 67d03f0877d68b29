package io.pullmark.site.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class FileStampTest {
  private static final Instant WHOLE = Instant.ofEpochSecond(1_000_000_000);

  @Test
  void aTimeInWholeSecondsCanHideASaveForTwoSeconds() {
    assertThat(FileStamp.isWithinTick(WHOLE, WHOLE.plusMillis(1999))).isTrue();
    assertThat(FileStamp.isWithinTick(WHOLE, WHOLE.plusMillis(2000))).isFalse();
  }

  @Test
  void aTimeWithAFractionCanHideASaveForATickOfTheSystem() {
    Instant saved = WHOLE.plusMillis(10);

    assertThat(FileStamp.isWithinTick(saved, saved.plusMillis(16))).isTrue();
    assertThat(FileStamp.isWithinTick(saved, saved.plusMillis(100))).isFalse();
    assertThat(FileStamp.isWithinTick(saved, saved.minusSeconds(3600))).isFalse();
  }
}
