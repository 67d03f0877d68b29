package io.pullmark.model.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** The header of the binary form: a signature, the version, and the body's length and CRC-32. */
public final class BinaryHeader {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'M', 'K', 'P', 'O', 'S', '\n'};

  public static final int HEADER_SIZE = SIGNATURE.length + 3 * Integer.BYTES;

  private BinaryHeader() {}

  /** Tells the binary form from JSON, which can't start with this byte. */
  public static boolean startsWith(int firstByte) {
    return firstByte == Byte.toUnsignedInt(SIGNATURE[0]);
  }

  public static byte[] wrap(int version, byte[] body) {
    CRC32 checksum = new CRC32();
    checksum.update(body);
    return ByteBuffer.allocate(HEADER_SIZE + body.length)
        .put(SIGNATURE)
        .putInt(version)
        .putInt(body.length)
        .putInt((int) checksum.getValue())
        .put(body)
        .array();
  }

  /** Returns the version of a file that has been verified. */
  static int version(byte[] file) {
    return ByteBuffer.wrap(file).getInt(SIGNATURE.length);
  }

  /** Checks a whole file through a small buffer, so that a bad one costs no memory. */
  public static void verify(InputStream in, String file) throws IOException {
    ByteBuffer header = readHeader(in, file);
    int version = header.getInt();
    if (!ModelDefinition.isSupported(version)) {
      throw new FileFormatException(file, ModelDefinition.unsupported(version));
    }
    long missing = Integer.toUnsignedLong(header.getInt());
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[8192];
    for (int read = in.read(buffer); read >= 0 && missing >= 0; read = in.read(buffer)) {
      checksum.update(buffer, 0, read);
      missing -= read;
    }
    if (missing > 0) {
      throw new FileFormatException(file, "truncated: the last " + missing + " bytes are missing");
    }
    if (missing < 0) {
      throw new FileFormatException(file, "corrupt: it is longer than its header says");
    }
    if ((int) checksum.getValue() != header.getInt()) {
      throw new FileFormatException(file, "corrupt: the checksum doesn't match");
    }
  }

  /** Reads as many bytes as a trusted header says, and checks those. */
  public static byte[] readWhole(InputStream in, String file) throws IOException {
    byte[] header = readHeader(in, file).array();
    int length = ByteBuffer.wrap(header).getInt(SIGNATURE.length + Integer.BYTES);
    byte[] whole = Arrays.copyOf(header, HEADER_SIZE + length);
    int read = in.readNBytes(whole, HEADER_SIZE, length);
    verify(new ByteArrayInputStream(whole, 0, HEADER_SIZE + read), file);
    return whole;
  }

  private static ByteBuffer readHeader(InputStream in, String file) throws IOException {
    byte[] header = in.readNBytes(HEADER_SIZE);
    int compared = Math.min(header.length, SIGNATURE.length);
    if (!Arrays.equals(header, 0, compared, SIGNATURE, 0, compared)) {
      throw new FileFormatException(file, "not a Pullmark model");
    }
    if (header.length < HEADER_SIZE) {
      throw new FileFormatException(file, "truncated: it ends within its header");
    }
    return ByteBuffer.wrap(header).position(SIGNATURE.length);
  }
}
