package io.pullmark.cli;

import io.pullmark.site.files.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A source folder and an output folder for each test. Names work in any locale. */
abstract class SiteFixture {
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

  /** Builds the site. Messages name files as seen from the folder above both. */
  Run build(Object... flags) {
    Run run =
        Run.of("", Stream.concat(Stream.of("build", src, "-o", out), Stream.of(flags)).toArray());
    return new Run(run.exitCode(), run.out(), run.err().replace(top + "/", ""));
  }
}
