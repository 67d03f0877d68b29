package io.pullmark.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LabelSieveTest {
  private static boolean mayDefine(String markdown, String key) throws IOException {
    byte[] bytes = (markdown + "\n".repeat(10_000)).getBytes(UTF_8);
    return LabelSieve.of(new ByteArrayInputStream(bytes), bytes.length).mayDefine(key);
  }

  @Test
  void everyFormOfDefinitionPasses() throws IOException {
    assertThat(mayDefine("\uFEFF[Ä  b]: u", "ä b")).isTrue();
    assertThat(mayDefine("> 1) - [a]:\n>      u", "a")).isTrue();
    assertThat(mayDefine("> [a\r> b\n>]: u", "a b")).isTrue();
    assertThat(mayDefine("[a \\[b]: u", "a \\[b")).isTrue();
    assertThat(mayDefine("[a\\] b]: u", "a\\] b")).isTrue();
    assertThat(mayDefine("[a\0]: u", "a\uFFFD")).isTrue();
    assertThat(mayDefine("[^a]: [^b]:\n\n", "b")).isTrue();
    assertThat(mayDefine("[a" + " ".repeat(100_000) + "b]: u", "a b")).isTrue();
  }

  @Test
  void aDefinitionPassesWhereverItLiesInTheBuffers() throws IOException {
    for (int offset = 73_720; offset < 73_730; offset++) {
      assertThat(mayDefine("\n".repeat(offset) + "[abc]: u", "abc")).isTrue();
    }
  }

  @Test
  void otherLabelsAndProseAreRuledOut() throws IOException {
    assertThat(mayDefine("[a b]: u", "b")).isFalse();
    assertThat(mayDefine("These are [items]: one, two", "items")).isFalse();
    assertThat(mayDefine("These are\n[items]:\n\n- one", "items")).isFalse();
  }
}
