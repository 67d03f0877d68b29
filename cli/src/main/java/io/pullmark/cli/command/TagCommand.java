package io.pullmark.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.format.JsonArray;
import io.pullmark.cli.options.ProseOptions;
import io.pullmark.event.LineIndex;
import io.pullmark.tagger.Sentence;
import io.pullmark.tagger.Tagger;
import io.pullmark.tagger.Word;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark tag}. */
@Command(name = "tag", description = "Prints each word of the prose with its part of speech.")
public final class TagCommand extends BaseCommand {
  enum Format {
    TABLE,
    JSON,
    CONLLU
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), json or conllu.")
  Format format = Format.TABLE;

  @Mixin ProseOptions prose = new ProseOptions();

  private long sentences;

  public TagCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    Tagger tagger = prose.model.tagger();
    Destination.write(prose.output, console, out -> write(tagger, out));
  }

  private void write(Tagger tagger, Destination out) {
    JsonArray array = new JsonArray(out);
    prose.forEachDocument(
        console,
        (name, events, lines) ->
            tagger
                .sentences(events)
                .forEachRemaining(
                    sentence -> {
                      switch (format) {
                        case TABLE ->
                            out.print(
                                table(prose.files.size() > 1 ? name + ":" : "", sentence, lines));
                        case JSON -> array.add(json -> writeJson(json, name, sentence, lines));
                        case CONLLU -> out.print(conllu(++sentences, sentence));
                      }
                    }));
    if (format == Format.JSON) {
      array.end();
    }
  }

  private static String table(String file, Sentence sentence, LineIndex lines) {
    StringBuilder rows = new StringBuilder();
    for (Word word : sentence.words()) {
      rows.append(file)
          .append(
              "%-8s %-20s %-5s %s\n"
                  .formatted(
                      lines.position(word.span().start()),
                      word.text(),
                      word.tag().code(),
                      word.tag().description()));
    }
    return rows + "\n";
  }

  private static void writeJson(JsonGenerator json, String file, Sentence sentence, LineIndex lines)
      throws IOException {
    json.writeStringField("file", file);
    json.writeStringField("text", sentence.text());
    json.writeArrayFieldStart("words");
    for (Word word : sentence.words()) {
      json.writeStartObject();
      json.writeStringField("text", word.text());
      json.writeStringField("tag", word.tag().code());
      json.writeStringField("kind", word.kind().name());
      JsonArray.writePlace(json, word.span(), lines);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The tag is in column 5, where {@code train} reads it. */
  private static String conllu(long id, Sentence sentence) {
    StringBuilder rows =
        new StringBuilder("# sent_id = " + id + "\n# text = " + oneField(sentence.text()) + "\n");
    int number = 0;
    for (Word word : sentence.words()) {
      rows.append(++number)
          .append('\t')
          .append(oneField(word.text()))
          .append("\t_\t_\t")
          .append(word.tag().code());
      rows.append("\t_\t_\t_\t_\t").append(word.spaceAfter() ? "" : "SpaceAfter=No|");
      rows.append("TokenRange=")
          .append(word.span().start())
          .append(':')
          .append(word.span().end())
          .append('\n');
    }
    return rows + "\n";
  }

  private static String oneField(String text) {
    return text.replace('\t', ' ');
  }
}
