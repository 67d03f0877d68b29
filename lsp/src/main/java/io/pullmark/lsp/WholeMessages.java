package io.pullmark.lsp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The editor's input with all but well-framed messages taken out. After a wrong length LSP4J would
 * never find the start of a message again, and it allocates whatever length it is told.
 */
final class WholeMessages extends InputStream {
  private static final int LONGEST_MESSAGE = 256 << 20;

  /** What is kept of a line, which may start with the rest of a message that was cut short. */
  private static final int LONGEST_HEADER = 100;

  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *+(\\d{1,9})\\s*+$");

  private final InputStream in;
  private byte[] message = {};
  private int position;

  WholeMessages(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? message[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, message.length - position);
    System.arraycopy(message, position, bytes, offset, count);
    position += count;
    return count;
  }

  private boolean hasMore() throws IOException {
    if (position < message.length) {
      return true;
    }
    int length = readHeaders();
    byte[] body = in.readNBytes(Math.max(length, 0));
    if (body.length != length) {
      return false;
    }
    byte[] header = ("Content-Length: " + length + "\r\n\r\n").getBytes(US_ASCII);
    message = Arrays.copyOf(header, header.length + length);
    System.arraycopy(body, 0, message, header.length, length);
    position = 0;
    return true;
  }

  /** Returns the length of the next message, or -1 at the end. */
  private int readHeaders() throws IOException {
    StringBuilder line = new StringBuilder();
    int length = 0;
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c != '\n') {
        line.append((char) c).delete(0, Math.max(0, line.length() - LONGEST_HEADER));
        continue;
      }
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Integer.parseInt(header.group(1));
      } else if (line.toString().isBlank() && length > 0 && length <= LONGEST_MESSAGE) {
        return length;
      }
      line.setLength(0);
    }
    return -1;
  }
}
