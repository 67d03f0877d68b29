package io.pullmark.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8Test {
  private static final byte[] PADDING = "    ".getBytes(UTF_8);

  /** The bytes on both sides of each bound that a later byte has. */
  private static final int[] EDGES = {0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xFF};

  private static ByteBuffer padded(byte[] bytes) {
    return ByteBuffer.allocate(bytes.length + PADDING.length).put(bytes).put(PADDING).flip();
  }

  private static String decode(byte[] bytes) {
    CharBuffer chars = CharBuffer.allocate(bytes.length + PADDING.length);
    Utf8.decode(padded(bytes), chars);
    return chars.flip().toString();
  }

  @Test
  void everyCodePointIsDecoded() {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    String text = new String(all, 0, all.length);

    assertThat(decode(text.getBytes(UTF_8)).startsWith(text)).isTrue();
  }

  @Test
  void itStopsWhereJavaFindsASequenceMalformed() {
    for (int lead = 0x80; lead <= 0xFF; lead++) {
      for (int second : EDGES) {
        for (int third : EDGES) {
          for (int fourth : EDGES) {
            byte[] bytes = {(byte) lead, (byte) second, (byte) third, (byte) fourth};
            CharBuffer expected = CharBuffer.allocate(8);
            UTF_8.newDecoder().decode(padded(bytes), expected, true);

            assertThat(decode(bytes).stripTrailing())
                .isEqualTo(expected.flip().toString().stripTrailing());
          }
        }
      }
    }
  }
}
