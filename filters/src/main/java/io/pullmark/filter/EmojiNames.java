package io.pullmark.filter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GitHub's names for emoji. The table is read when the first name is looked up. */
final class EmojiNames {
  private static final String RESOURCE = "emoji.txt";
  private static final Map<String, String> TABLE = read();

  private EmojiNames() {}

  static @Nullable String lookUp(String name) {
    return TABLE.get(name);
  }

  private static Map<String, String> read() {
    InputStream in = EmojiNames.class.getResourceAsStream(RESOURCE);
    if (in == null) {
      throw new IllegalStateException("pullmark-filters lacks its resource " + RESOURCE);
    }
    Map<String, String> table = new HashMap<>();
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.startsWith("#")) {
          int space = line.indexOf(' ');
          table.put(line.substring(0, space), line.substring(space + 1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("can't read the resource " + RESOURCE, e);
    }
    return table;
  }
}
