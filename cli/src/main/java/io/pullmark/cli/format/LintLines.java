package io.pullmark.cli.format;

import io.pullmark.cli.console.Destination;
import io.pullmark.event.LineIndex;
import io.pullmark.style.LintFinding;
import io.pullmark.style.StyleRule.Level;
import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The reports of {@code lint} that have a line for each finding. */
public final class LintLines {
  private LintLines() {}

  public static LintReport text(Consumer<String> out) {
    return document -> {
      for (LintFinding finding : document.findings()) {
        LineIndex.Position position = document.lines().position(finding.span().start());
        out.accept(
            document.name() + ":" + position + ": " + finding.toString().replaceAll("\\R", " "));
      }
    };
  }

  public static LintReport json(Destination out) {
    JsonArray array = new JsonArray(out);
    return new LintReport() {
      @Override
      public void add(Document document) {
        document.findings().forEach(finding -> array.add(fields(document, finding)));
      }

      @Override
      public void end() {
        array.end();
      }
    };
  }

  /** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
  public static LintReport github(Destination out) {
    return document -> {
      for (LintFinding finding : document.findings()) {
        LineIndex.Position start = document.lines().position(finding.span().start());
        LineIndex.Position end = document.lines().position(finding.span().end());
        // GitHub takes columns only within one line, and counts the last as inside.
        String columns =
            start.line() == end.line()
                ? ",col=" + start.column() + ",endColumn=" + (end.column() - 1)
                : "";
        out.print(
            "::"
                + (finding.rule().level() == Level.WARNING ? "warning" : "notice")
                + " file="
                + escape(document.name().replace(File.separatorChar, '/'))
                    .replace(":", "%3A")
                    .replace(",", "%2C")
                + (",line=" + start.line() + ",endLine=" + end.line() + columns)
                + (",title=" + finding.rule().id() + "::")
                + escape("\"" + finding.text() + "\": " + finding.message())
                + "\n");
      }
    };
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static JsonArray.Fields fields(LintReport.Document document, LintFinding finding) {
    return json -> {
      json.writeStringField("file", document.name());
      JsonArray.writePlace(json, finding.span(), document.lines());
      json.writeStringField("rule", finding.rule().id());
      json.writeStringField("level", finding.rule().level().name().toLowerCase(Locale.ROOT));
      json.writeStringField("text", finding.text());
      json.writeStringField("message", finding.rule().message());
      Optional<String> replacement = finding.replacement();
      if (replacement.isPresent()) {
        json.writeStringField("replacement", replacement.get());
      }
    };
  }
}
