package io.pullmark.site;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A source folder and an output folder for each test. Names work in any locale. */
abstract class SiteFolders {
  @TempDir Path top;
  Path src;
  Path out;

  @BeforeEach
  void makeFolders() throws IOException {
    src = Files.createDirectory(top.resolve("src"));
    out = top.resolve("out");
  }

  Path source(String name, String text) throws IOException {
    return write(src, name, text);
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = Folder.at(folder).resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Returns the text of an output, or nothing if it isn't there. */
  String output(String name) {
    try {
      return Files.readString(Folder.at(out).resolve(name));
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns the names in the output, without the theme's and the hidden ones. */
  List<String> outputs() throws IOException {
    Folder folder = Folder.at(out);
    try (Stream<Path> files = Files.walk(folder.path())) {
      return files
          .filter(Files::isRegularFile)
          .map(folder::nameOf)
          .filter(name -> !name.matches("pullmark-assets/.*|\\.pullmark-(manifest|lock)"))
          .sorted()
          .toList();
    }
  }

  SiteReport build() {
    return Site.standard().build(src, out);
  }

  String problems() {
    return problems(Site.standard());
  }

  /** Builds the site, and returns a line for each problem, as seen from the folder above both. */
  String problems(Site site) {
    return site.build(src, out).problems().stream()
        .map(problem -> problem + "\n")
        .collect(Collectors.joining())
        .replace(top + "/", "");
  }

  String failure() {
    return catchThrowableOfType(SiteException.class, this::build)
        .getMessage()
        .replace(top + "/", "");
  }

  /** Builds the site with a template that adds only a missing title, and returns the problems. */
  String buildBare() {
    return problems(bare().build());
  }

  static Site.Builder bare() {
    return Site.builder().templateText("{{#needsHeading}}[{{title}}]{{/needsHeading}}{{{html}}}");
  }

  /** Returns the navigation's data, without its quotes and empty lists. */
  String navigation() {
    return output("pullmark-assets/pages.js").replaceAll("^[^=]*= |;\n$|\"|,\\[]", "");
  }
}
