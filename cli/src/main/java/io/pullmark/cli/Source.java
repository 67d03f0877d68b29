package io.pullmark.cli;

import io.pullmark.Parser;
import io.pullmark.event.Events;
import io.pullmark.options.LimitExceededException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A file, or standard input, to be parsed. Its failures name it. */
record Source(Path path) {
  static final Source STANDARD_INPUT = new Source(Path.of("-"));

  String name() {
    return equals(STANDARD_INPUT) ? "standard input" : path.toString();
  }

  void parse(Parser parser, Console console, Consumer<Events> job) {
    try {
      byte[] bytes =
          equals(STANDARD_INPUT) ? console.in().readAllBytes() : Files.readAllBytes(path);
      job.accept(parser.parse(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes))));
    } catch (CharacterCodingException e) {
      throw new Failure(name() + ": not UTF-8 text", e);
    } catch (IOException e) {
      throw Failure.reading(name(), e);
    } catch (LimitExceededException e) {
      String remedy = "raise it with " + LimitOptions.flagFor(e.limit());
      throw new Failure(name() + ":" + e.line() + ": " + e.reason() + "; " + remedy, e);
    }
  }
}
