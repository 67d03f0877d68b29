package io.pullmark.site.data;

import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML within {@link DataLimits}, or throws a {@link DataException}. */
public final class YamlReader {
  private YamlReader() {}

  /** Returns a map, a list, a string or a boolean. An empty document is the empty string. */
  public static Object read(String text) {
    return read(text, false);
  }

  /** Reads the file of a Python tool, which may have tags of its own and repeat a key. */
  public static Object readLeniently(String text) {
    return read(text, true);
  }

  private static Object read(String text, boolean lenient) {
    DataLimits.checkLength(text, DataLimits.MAX_YAML_LENGTH);
    // With a smaller buffer, a long scalar is copied again at each refill.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    YamlValues values = new YamlValues(lenient);
    scan(
        text.contains("\t") ? withSpacesBetweenTokens(text, settings) : text,
        settings,
        scanner -> new ParserImpl(settings, scanner).forEachRemaining(values::add));
    return values.document();
  }

  private static String withSpacesBetweenTokens(String text, LoadSettings settings) {
    YamlTabs tabs = new YamlTabs(text);
    scan(tabs.text(), settings, tabs::restoreInScalars);
    return tabs.text();
  }

  private static void scan(String text, LoadSettings settings, Consumer<Scanner> use) {
    StreamReader reader = new StreamReader(settings, text);
    try {
      use.accept(new ScannerImpl(settings, reader));
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(reader.getLine());
      throw invalid(line + 1, e.getProblem());
    } catch (ReaderException e) {
      int line = DataLimits.lineAt(text, Math.max(0, text.indexOf(e.getCodePoint())));
      throw invalid(line, "U+%04X is not allowed".formatted(e.getCodePoint()));
    } catch (NumberFormatException e) {
      throw invalid(reader.getLine() + 1, "an escape or a directive has a bad number");
    } catch (YamlEngineException e) {
      throw invalid(reader.getLine() + 1, String.valueOf(e.getMessage()));
    }
  }

  static DataException invalid(int line, String problem) {
    return new DataException(line, "not valid YAML: " + problem);
  }
}
