package io.pullmark.source;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A queue of chunks in a temporary file that only its owner can read, and that no crash leaves. */
final class SpillFile implements Closeable {
  /** A chunk's offset, first line and length. Its chars follow as they are, valid or not. */
  private static final int HEADER_BYTES = 2 * Long.BYTES + Integer.BYTES;

  private final FileChannel file;
  private long readPosition;
  private long writePosition;

  SpillFile(Path directory) throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile(directory, "pullmark", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
  }

  boolean isEmpty() {
    return readPosition == writePosition;
  }

  void add(Chunk chunk) throws IOException {
    if (isEmpty()) {
      readPosition = 0;
      writePosition = 0;
    }
    int length = chunk.text().length();
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + length * Character.BYTES);
    bytes.putLong(chunk.start()).putLong(chunk.firstLine()).putInt(length);
    bytes.asCharBuffer().put(chunk.text().toCharArray());
    for (Buffers.moveTo(bytes, 0); bytes.hasRemaining(); ) {
      writePosition += file.write(bytes, writePosition);
    }
  }

  Chunk take() throws IOException {
    ByteBuffer header = read(HEADER_BYTES);
    long start = header.getLong();
    long firstLine = header.getLong();
    char[] chars = new char[header.getInt()];
    read(chars.length * Character.BYTES).asCharBuffer().get(chars);
    return new Chunk(new String(chars), start, firstLine);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private ByteBuffer read(int count) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, readPosition + bytes.position()) < 0) {
        throw new EOFException("the file was cut short");
      }
    }
    readPosition += count;
    return Buffers.flip(bytes);
  }
}
