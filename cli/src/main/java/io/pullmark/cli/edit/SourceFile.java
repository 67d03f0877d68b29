package io.pullmark.cli.edit;

import io.pullmark.TextFiles;
import io.pullmark.cli.console.CommandException;
import io.pullmark.cli.input.MarkdownSource;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Markdown file as it was read, which can spell a new text in its own encoding. */
public final class SourceFile {
  private static final List<String> UNICODE =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  private final MarkdownSource source;
  private byte[] bytes = {};
  private String text = "";

  private SourceFile(MarkdownSource source) {
    this.source = source;
  }

  /** Returns the change that a job makes to a file, if any. All failures name the file. */
  public static Optional<FileChange> change(
      Path path, @Nullable Charset encoding, UnaryOperator<String> job) {
    SourceFile file = new SourceFile(new MarkdownSource(path, path.toString(), encoding));
    List<String> result = new ArrayList<>();
    file.source.withFailuresNamed(
        () -> {
          file.bytes = Files.readAllBytes(path);
          ByteArrayInputStream in = new ByteArrayInputStream(file.bytes);
          file.text = encoding == null ? TextFiles.read(in) : TextFiles.read(in, encoding);
          result.add(job.apply(file.text));
        });
    String changed = result.get(0);
    return changed.equals(file.text)
        ? Optional.empty()
        : Optional.of(new FileChange(path, file.text, changed, file.bytes, file.encode(changed)));
  }

  /**
   * The file's encoding is the one that gives its bytes back, with or without a byte-order mark.
   */
  private byte[] encode(String changed) {
    List<Charset> candidates = new ArrayList<>();
    Optional.ofNullable(source.encoding()).filter(Charset::canEncode).ifPresent(candidates::add);
    UNICODE.forEach(name -> candidates.add(Charset.forName(name)));
    for (Charset charset : candidates) {
      for (String mark : List.of("", "\uFEFF")) {
        if (Arrays.equals((mark + text).getBytes(charset), bytes)) {
          return encode(mark + changed, charset);
        }
      }
    }
    throw new CommandException(
        "cannot rewrite " + source.name() + ": its encoding would not give the same bytes back");
  }

  private byte[] encode(String changed, Charset charset) {
    try {
      ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(changed));
      byte[] encoded = new byte[buffer.remaining()];
      buffer.get(encoded);
      return encoded;
    } catch (CharacterCodingException e) {
      throw new CommandException(
          "cannot rewrite " + source.name() + ": " + charset + " lacks a char of the new text", e);
    }
  }
}
