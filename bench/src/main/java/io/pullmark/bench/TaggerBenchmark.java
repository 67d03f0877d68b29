package io.pullmark.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.model.Model;
import io.pullmark.model.reference.ReferenceTagger;
import io.pullmark.tagger.Tagger;
import io.pullmark.tagger.Word;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import opennlp.tools.postag.POSTaggerME;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation tags all the prose of a folder. All but the last rival are given its tokens. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class TaggerBenchmark {
  /** Who tags. */
  public enum Rival {
    OPENNLP("OpenNLP's perceptron"),
    REFERENCE("The plain reference tagger"),
    PULLMARK("Pullmark"),
    FROM_MARKDOWN("Pullmark, from Markdown to words");

    final String title;

    Rival(String title) {
      this.title = title;
    }
  }

  @Param("docs")
  public String folder;

  @Param("")
  public String openNlpModel;

  @Param public Rival rival;

  private Consumer<Blackhole> work;

  static List<List<String>> sentences(Corpus corpus) {
    return corpus.documents().stream()
        .flatMap(markdown -> Tagger.english().tagMarkdown(markdown).stream())
        .map(sentence -> sentence.words().stream().map(Word::text).toList())
        .toList();
  }

  @Setup
  public void setUp() throws IOException {
    Corpus corpus = Corpus.load(Path.of(folder));
    Tagger tagger = Tagger.english();
    work =
        switch (rival) {
          case PULLMARK -> each(sentences(corpus), tagger::tag);
          case REFERENCE -> each(sentences(corpus), referenceTagger()::tag);
          case FROM_MARKDOWN -> each(corpus.documents(), tagger::tagMarkdown);
          case OPENNLP -> {
            POSTaggerME openNlp = OpenNlp.load(Path.of(openNlpModel));
            yield each(
                sentences(corpus).stream().map(words -> words.toArray(String[]::new)).toList(),
                openNlp::tag);
          }
        };
  }

  @Benchmark
  public void run(Blackhole sink) {
    work.accept(sink);
  }

  private static ReferenceTagger referenceTagger() {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Model.english().writeJson(json);
    return ReferenceTagger.of(json.toString(UTF_8));
  }

  private static <T> Consumer<Blackhole> each(List<T> inputs, Function<T, ?> job) {
    return sink -> inputs.forEach(input -> sink.consume(job.apply(input)));
  }
}
