package io.pullmark.model.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file that is opened once and read in several passes. A pipe gives its bytes only once, so they
 * are kept, but only as far as a pass has asked: endless input that is no model is refused early.
 */
public final class ModelFile implements Closeable {
  private static final int CHUNK_BYTES = 8192;

  private final String name;
  private final boolean regular;
  private final SeekableByteChannel channel;
  private byte[] kept = new byte[0];
  private int keptLength;

  public ModelFile(Path file) throws IOException {
    this.name = file.toString();
    this.regular = Files.isRegularFile(file);
    this.channel = Files.newByteChannel(file);
  }

  public String name() {
    return name;
  }

  /** Starts a pass at the first byte. The stream needs no closing. */
  public InputStream newPass() {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = length == 0 ? 0 : readAt(position, ByteBuffer.wrap(bytes, offset, length));
        position += Math.max(count, 0);
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private int readAt(long position, ByteBuffer into) throws IOException {
    if (regular) {
      return channel.position(position).read(into);
    } else if (position == keptLength && !keepMore()) {
      return -1;
    }
    int count = Math.min(into.remaining(), keptLength - (int) position);
    into.put(kept, (int) position, count);
    return count;
  }

  private boolean keepMore() throws IOException {
    if (kept.length - keptLength < CHUNK_BYTES) {
      if (kept.length > Integer.MAX_VALUE / 2) {
        throw new FileFormatException(name, "too long to be read from a pipe");
      }
      kept = Arrays.copyOf(kept, Math.max(2 * kept.length, CHUNK_BYTES));
    }
    int count = channel.read(ByteBuffer.wrap(kept, keptLength, CHUNK_BYTES));
    keptLength += Math.max(count, 0);
    return count > 0;
  }
}
