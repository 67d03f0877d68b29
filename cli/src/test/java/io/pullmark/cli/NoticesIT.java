package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.testkit.Shared;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Checks the notices of the finished {@code pullmark.jar} against the classes that are in it. */
class NoticesIT {
  private static final Path JAR = Shared.projectRoot().resolve("cli/target/pullmark.jar");
  private static final String NOTICES = "META-INF/THIRD-PARTY.txt";
  private static final Pattern LIBRARY =
      Pattern.compile("(?m)^Library: (\\S+):(\\S+):(\\S+)\nLicence: (\\S+)$");
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying)[^/]*");

  @Test
  void theListedLibrariesAndVersionsAreThoseInTheJar() throws IOException {
    assertThat(listed())
        .map(entry -> entry.group(2) + "-" + entry.group(3) + ".jar")
        .containsExactlyInAnyOrderElementsOf(
            bundled().stream().map(jar -> jar.getFileName().toString()).toList());
  }

  @Test
  void everyClassIsPullmarksOrALibrarys() throws IOException {
    Set<String> unexplained = new HashSet<>(foreignClasses(JAR));
    for (Path library : bundled()) {
      unexplained.removeAll(foreignClasses(library));
    }

    assertThat(unexplained).isEmpty();
  }

  @Test
  void everyNamedLicenceHasItsText() throws IOException {
    String notices = read(JAR, NOTICES);

    assertThat(listed())
        .isNotEmpty()
        .allSatisfy(entry -> assertThat(notices).contains("\nText of " + entry.group(4) + "\n"));
  }

  @Test
  void noParagraphOfALibrarysOwnLicenceOrNoticeIsLost() throws IOException {
    StringBuilder shipped = new StringBuilder(read(JAR, NOTICES));
    for (String name : legalFiles(JAR)) {
      shipped.append(read(JAR, name));
    }
    String words = withoutSpaces(shipped.toString());

    for (Path library : bundled()) {
      for (String name : legalFiles(library)) {
        assertThat(read(library, name).split("\\R\\s*\\R"))
            .as("paragraphs of %s in %s that are missing", name, library.getFileName())
            .filteredOn(paragraph -> !words.contains(withoutSpaces(paragraph)))
            .isEmpty();
      }
    }
  }

  @Test
  void pullmarksLicenceAndTheModelsCreditsAreThere() throws IOException {
    Path root = Shared.projectRoot();

    assertThat(read(JAR, "META-INF/LICENSE")).isEqualTo(Files.readString(root.resolve("LICENSE")));
    assertThat(read(JAR, "META-INF/NOTICE"))
        .contains(Files.readString(root.resolve("model/src/main/resources/META-INF/NOTICE")));
    assertThat(read(JAR, NOTICES)).contains("English Web Treebank", "WordNet 3.0", "gemoji");
    assertThat(read(JAR, "META-INF/NOTICE"))
        .contains(Files.readString(root.resolve("filters/src/main/resources/META-INF/NOTICE")));
  }

  @Test
  void theScriptsForPagesHaveTheirLicencesAndAreListedByTheirVersions() throws IOException {
    String folder = "io/pullmark/site/typeset/";
    String notices = read(JAR, NOTICES);
    String katex = notices.replaceFirst("(?s).*is KaTeX (\\S+).*", "$1");
    String mermaid = notices.replaceFirst("(?s).*is Mermaid (\\S+).*", "$1");

    assertThat(read(JAR, folder + "katex/katex.min.js")).contains('"' + katex + '"');
    assertThat(read(JAR, folder + "katex/LICENSE")).contains("Khan Academy");
    assertThat(read(JAR, folder + "mermaid/mermaid.min.js")).contains('"' + mermaid + '"');
    assertThat(read(JAR, folder + "mermaid/LICENSE")).contains("Knut Sveidqvist");
    assertThat(read(JAR, folder + "mermaid/THIRD-PARTY.txt")).contains("Mermaid " + mermaid);
  }

  private static List<MatchResult> listed() throws IOException {
    return LIBRARY.matcher(read(JAR, NOTICES)).results().toList();
  }

  /** Returns the jars of this test's class path that have a class in {@code pullmark.jar}. */
  private static List<Path> bundled() throws IOException {
    Set<String> classes = foreignClasses(JAR);
    List<Path> bundled = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")
          && !Collections.disjoint(classes, foreignClasses(Path.of(entry)))) {
        bundled.add(Path.of(entry));
      }
    }
    return bundled;
  }

  private static Set<String> foreignClasses(Path jar) throws IOException {
    return names(jar).stream()
        .filter(name -> name.endsWith(".class") && !name.startsWith("io/pullmark/"))
        .collect(Collectors.toSet());
  }

  private static List<String> legalFiles(Path jar) throws IOException {
    return names(jar).stream().filter(LEGAL_FILE.asMatchPredicate()).toList();
  }

  private static List<String> names(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String read(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      assertThat(entry).as("%s in %s", name, jar).isNotNull();
      try (InputStream in = zip.getInputStream(entry)) {
        return new String(in.readAllBytes(), UTF_8);
      }
    }
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("\\s", "");
  }
}
