package io.pullmark.site.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.site.files.Resources;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A library that the browser runs over a page, with the script of ours that drives it. The build
 * unpacks the libraries from their WebJars into this package's resources.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Typesetter {
  MATH(
      List.of("class=\"math math-", "class=\"language-math\""),
      List.of("katex/katex.min.css", "math.css", "katex/katex.min.js", "math.js"),
      List.of("katex/LICENSE")),
  DIAGRAMS(
      List.of("class=\"language-mermaid\"", "class=\"mermaid\""),
      List.of("diagrams.css", "mermaid/mermaid.min.js", "diagrams.js"),
      List.of("mermaid/LICENSE", "mermaid/THIRD-PARTY.txt"));

  private static final Pattern FONT = Pattern.compile("url\\(fonts/([\\w-]+\\.woff2)\\)");

  /** Every browser that runs these scripts reads WOFF2, so the other formats aren't shipped. */
  private static final Pattern OLDER_FONT =
      Pattern.compile(",url\\([^)]+\\.(?:woff|ttf)\\) format\\([^)]+\\)");

  /** Either tag would change where an HTML parser ends the script. */
  private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)<(?=/?script)");

  /** The writer escapes quotes in text, so only markup matches these. */
  private final List<String> markers;

  private final List<String> loaded;
  private final List<String> notices;

  Typesetter(List<String> markers, List<String> loaded, List<String> notices) {
    this.markers = markers;
    this.loaded = loaded;
    this.notices = notices;
  }

  /** Reads the HTML and not the events, since raw HTML and filters make formulas too. */
  public static List<Typesetter> neededBy(String html) {
    List<Typesetter> needed = new ArrayList<>(0);
    for (Typesetter each : values()) {
      if (each.markers.stream().anyMatch(html::contains)) {
        needed.add(each);
      }
    }
    return needed;
  }

  /** Tells whether a name may be among the {@link #files} of any typesetter. */
  public static boolean mayHave(String name) {
    return name.startsWith("katex/")
        || name.startsWith("mermaid/")
        || Stream.of(values()).anyMatch(each -> each.loaded.contains(name));
  }

  /** Returns the names of all the files that a site needs for it. */
  public List<String> files() {
    Stream<String> fonts =
        loaded.stream()
            .filter(Typesetter::isStylesheet)
            .flatMap(name -> FONT.matcher(text(name)).results())
            .map(font -> fontFile(font.group(1)));
    return Stream.concat(Stream.concat(loaded.stream(), notices.stream()), fonts).toList();
  }

  /** Returns the content of one of the {@link #files}. */
  public static byte[] content(String name) {
    return isStylesheet(name)
        ? text(name).getBytes(UTF_8)
        : Resources.bytes(Typesetter.class, name);
  }

  /** Returns the tags that load it from a folder's URL. */
  public String linkedFrom(String folder) {
    StringBuilder tags = new StringBuilder();
    for (String name : loaded) {
      tags.append(
          isStylesheet(name)
              ? "<link rel=\"stylesheet\" href=\"" + folder + name + "\">\n"
              : "<script defer src=\"" + folder + name + "\"></script>\n");
    }
    return tags.toString();
  }

  /** Returns tags that hold all of it, notices and fonts too. */
  public String inline() {
    StringBuilder tags = new StringBuilder();
    for (String name : notices) {
      tags.append("<!--\n").append(text(name).replace("--", "- -")).append("-->\n");
    }
    for (String name : loaded) {
      tags.append(
          isStylesheet(name)
              ? "<style>" + withFontsInside(text(name)) + "</style>\n"
              : "<script>" + SCRIPT_TAG.matcher(text(name)).replaceAll("\\\\x3c") + "</script>\n");
    }
    return tags.toString();
  }

  private static String withFontsInside(String css) {
    return FONT.matcher(css)
        .replaceAll(
            font -> {
              byte[] bytes = content(fontFile(font.group(1)));
              return "url(data:font/woff2;base64,"
                  + Base64.getEncoder().encodeToString(bytes)
                  + ")";
            });
  }

  private static String fontFile(String font) {
    return "katex/fonts/" + font;
  }

  private static String text(String name) {
    String text = Resources.text(Typesetter.class, name);
    return isStylesheet(name) ? OLDER_FONT.matcher(text).replaceAll("") : text;
  }

  private static boolean isStylesheet(String name) {
    return name.endsWith(".css");
  }
}
