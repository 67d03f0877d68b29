package io.pullmark.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;

/** A CRC-32 of the names and values in the JSON form, so that its layout is free to change. */
final class JsonChecksum {
  private final CRC32 crc = new CRC32();

  /** Counts a name or a value, and returns it. */
  String add(String token) {
    crc.update(token.getBytes(UTF_8));
    crc.update('\n');
    return token;
  }

  String value() {
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
