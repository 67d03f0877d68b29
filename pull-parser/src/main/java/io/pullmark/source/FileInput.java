package io.pullmark.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A regular file, which is read a second time to look ahead, so that nothing has to be kept. Both
 * passes share one channel, so they see the same file even if its name is given to another.
 */
final class FileInput implements Input {
  /** As much as the scanner takes of a string in one go. */
  private static final int SMALL_BYTES = 256 * 1024;

  /** Keeps the buffers usable if a tiny file grows while it is read. */
  private static final int SPARE_BYTES = 64;

  private final String name;
  private final @Nullable Charset charset;
  private final Settings settings;
  private final SeekableByteChannel channel;
  private final DecodingReader decoder;
  private final ChunkReader main;
  private final boolean small;

  /** For a short file, buffers of the full size cost more to clear than the file does to read. */
  private final int bufferSize;

  private @Nullable ChunkReader ahead;
  private @Nullable Chunk peeked;
  private @Nullable LabelSieve sieve;

  FileInput(Path file, @Nullable Charset charset, Settings settings) throws IOException {
    this.name = file.toString();
    this.charset = charset;
    this.settings = settings;
    long size = Files.size(file); // Files such as those in /proc claim to be empty.
    this.small = size > 0 && size <= Math.min(SMALL_BYTES, settings.limits().maxBufferedChars());
    this.bufferSize = small ? (int) size + SPARE_BYTES : SMALL_BYTES;
    this.channel = Files.newByteChannel(file);
    this.decoder = newDecoder();
    this.main = chunksOf(decoder);
  }

  @Override
  public @Nullable Chunk next() {
    return main.next();
  }

  @Override
  public @Nullable Chunk peek(long offset) {
    if (ahead == null) {
      ahead = chunksOf(newDecoder());
      peeked = ahead.next();
    }
    while (peeked != null && peeked.end() <= offset) {
      peeked = ahead.next();
    }
    return peeked;
  }

  @Override
  public boolean mayDefine(String key) {
    if (sieve == null) {
      sieve = sift();
    }
    return sieve.mayDefine(key);
  }

  @Override
  public boolean isSmall() {
    return small;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DecodingReader newDecoder() {
    return new DecodingReader(new Pass(), charset, bufferSize);
  }

  private ChunkReader chunksOf(DecodingReader reader) {
    return new ChunkReader(reader, name, settings, bufferSize);
  }

  private LabelSieve sift() {
    try {
      return decoder.isUtf8() ? LabelSieve.of(new Pass(), channel.size()) : LabelSieve.open();
    } catch (IOException e) {
      return LabelSieve.open(); // The pass that then meets the fault can tell its line.
    }
  }

  /** The file from its start, at a position of its own. */
  private final class Pass extends InputStream {
    private long position;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = channel.position(position).read(ByteBuffer.wrap(bytes, offset, length));
      position += Math.max(count, 0);
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
  }
}
