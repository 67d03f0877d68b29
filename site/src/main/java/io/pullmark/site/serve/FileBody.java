package io.pullmark.site.serve;

import io.pullmark.site.serve.HttpResponse.Status;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;

/**
 * A file and some bytes after it, sent whole or in part. The length and the content come from one
 * open file, so they agree even if a build replaces it meanwhile.
 */
final class FileBody {
  private static final int BUFFER_BYTES = 64 * 1024;

  private final FileChannel file;
  private final long fileSize;
  private final byte[] appendix;

  FileBody(FileChannel file, byte[] appendix) throws IOException {
    this.file = file;
    this.fileSize = file.size();
    this.appendix = appendix;
  }

  void send(HttpRequest request, HttpResponse response, String type) throws IOException {
    long size = fileSize + appendix.length;
    // Ranges are for GET alone. No validator is ever sent, so none in If-Range can match.
    Optional<ByteRange> asked =
        response.hasBody() && request.header("if-range").isEmpty()
            ? ByteRange.parse(request.header("range"), size)
            : Optional.empty();
    ByteRange range = asked.orElse(new ByteRange(0, size));
    response.header("Accept-Ranges", "bytes");
    if (asked.isPresent() && range.length() == 0) {
      response.header("Content-Range", "bytes */" + size);
      response.sendMessage(Status.RANGE_NOT_SATISFIABLE, "The file has no such bytes.");
      return;
    } else if (asked.isPresent()) {
      response.header(
          "Content-Range", "bytes " + range.start() + "-" + (range.end() - 1) + "/" + size);
    }
    response.header("Content-Length", range.length());
    OutputStream out = response.start(asked.isPresent() ? Status.PARTIAL_CONTENT : Status.OK, type);
    if (response.hasBody()) {
      write(range, out);
    }
  }

  private void write(ByteRange range, OutputStream out) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    long position = range.start();
    long endInFile = Math.min(range.end(), fileSize);
    while (position < endInFile) {
      int wanted = (int) Math.min(buffer.length, endInFile - position);
      int count = file.read(ByteBuffer.wrap(buffer, 0, wanted), position);
      if (count < 0) {
        throw new EOFException("the file was shortened while it was being sent");
      }
      out.write(buffer, 0, count);
      position += count;
    }
    if (position < range.end()) {
      out.write(appendix, (int) (position - fileSize), (int) (range.end() - position));
    }
  }
}
