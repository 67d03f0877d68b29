package io.pullmark.cli.command;

import io.pullmark.cli.console.Console;
import io.pullmark.cli.console.Destination;
import io.pullmark.cli.format.JsonArray;
import io.pullmark.cli.format.LintPage;
import io.pullmark.cli.options.ProseOptions;
import io.pullmark.event.LineIndex;
import io.pullmark.style.Finding;
import io.pullmark.style.StyleChecker;
import io.pullmark.style.StyleRule.Level;
import io.pullmark.tagger.Tagger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pullmark lint}. */
@Command(
    name = "lint",
    description = "Checks the style of English prose. Exits with 1 if it has warnings.")
public final class LintCommand extends BaseCommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  Format format = Format.TEXT;

  @Option(names = "--html", description = "Write a page that shows the highlights and warnings.")
  boolean html;

  @Option(names = "--highlights", description = "List the highlights too. They never fail the run.")
  boolean highlights;

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      split = ",",
      description = "Turn rules off, such as passive-voice.")
  List<String> disabled = new ArrayList<>();

  @Mixin ProseOptions prose = new ProseOptions();

  public LintCommand(Console console) {
    super(console);
  }

  @Override
  void run() {
    StyleChecker checker = checker();
    Tagger tagger = prose.model.tagger();
    Destination.write(
        prose.output,
        console,
        out -> {
          if (html) {
            writePage(checker, tagger, out);
          } else {
            writeList(checker, tagger, out);
          }
        });
  }

  private StyleChecker checker() {
    if (html && format == Format.JSON) {
      throw usage("--html and --format json are two outputs; choose one");
    }
    try {
      return StyleChecker.standard().without(disabled.toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw usage(String.valueOf(e.getMessage()));
    }
  }

  private void writeList(StyleChecker all, Tagger tagger, Destination out) {
    StyleChecker checker =
        StyleChecker.of(
            all.rules().stream()
                .filter(rule -> highlights || rule.level() == Level.WARNING)
                .toList());
    JsonArray array = new JsonArray(out);
    prose.forEachDocument(
        console,
        (name, events, lines) ->
            tagger
                .sentences(events)
                .forEachRemaining(
                    sentence ->
                        checker
                            .check(sentence)
                            .forEach(finding -> report(name, finding, lines, array, out))));
    if (format == Format.JSON) {
      array.end();
    }
  }

  private void report(
      String file, Finding finding, LineIndex lines, JsonArray array, Destination out) {
    note(finding);
    if (format == Format.TEXT) {
      out.print(
          "%s:%s: \"%s\": %s [%s]\n"
              .formatted(
                  file,
                  lines.position(finding.span().start()),
                  finding.text(),
                  finding.rule().message(),
                  finding.rule().id()));
      return;
    }
    array.add(
        json -> {
          json.writeStringField("file", file);
          JsonArray.writePlace(json, finding.span(), lines);
          json.writeStringField("rule", finding.rule().id());
          json.writeStringField("level", finding.rule().level().name().toLowerCase(Locale.ROOT));
          json.writeStringField("text", finding.text());
          json.writeStringField("message", finding.rule().message());
        });
  }

  private void writePage(StyleChecker checker, Tagger tagger, Destination out) {
    LintPage page = new LintPage(checker, tagger);
    prose.forEachDocument(
        console, (name, events, lines) -> page.add(name, events.toList()).forEach(this::note));
    out.print(page.html());
  }

  private void note(Finding finding) {
    if (finding.rule().level() == Level.WARNING) {
      markFailed();
    }
  }
}
