package io.pullmark.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packages of every module's main source, and the types of other packages that they name. */
record PackageGraph(SortedSet<String> packages, List<Use> uses) {
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)//[^\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern QUALIFIED_TYPE =
      Pattern.compile("\\b(io\\.pullmark(?:\\.[a-z]\\w*)*)\\.([A-Z]\\w*|\\*)");

  /**
   * A file of the package {@code from} imports a type of the package {@code to}, or names it in
   * full.
   */
  record Use(String file, String from, String to, String type) {
    @Override
    public String toString() {
      return from + "." + file + " uses " + to + "." + type;
    }
  }

  static PackageGraph read(Path root) throws IOException {
    PackageGraph graph = new PackageGraph(new TreeSet<>(), new ArrayList<>());
    try (Stream<Path> modules = Files.list(root)) {
      for (Path source :
          modules
              .map(module -> module.resolve("src/main/java"))
              .filter(Files::isDirectory)
              .sorted()
              .toList()) {
        try (Stream<Path> files = Files.walk(source)) {
          for (Path file :
              files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
            graph.add(file);
          }
        }
      }
    }
    return graph;
  }

  private void add(Path file) throws IOException {
    String code = COMMENT_OR_LITERAL.matcher(Files.readString(file)).replaceAll(" ");
    Matcher declaration = PACKAGE.matcher(code);
    if (!declaration.find()) {
      return; // A module-info.
    }
    String from = declaration.group(1);
    String name = file.getFileName().toString().replace(".java", "");
    packages.add(from);
    QUALIFIED_TYPE
        .matcher(code)
        .results()
        .filter(type -> !type.group(1).equals(from))
        .forEach(type -> uses.add(new Use(name, from, type.group(1), type.group(2))));
  }

  PackageGraph without(Predicate<Use> allowed) {
    return new PackageGraph(packages, uses.stream().filter(allowed.negate()).toList());
  }

  List<Use> usesOnCycles() {
    return uses.stream().filter(use -> reaches(use.to(), use.from())).toList();
  }

  private boolean reaches(String start, String goal) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      String next = waiting.remove();
      for (Use use : uses) {
        if (use.from().equals(next) && seen.add(use.to())) {
          waiting.add(use.to());
        }
      }
    }
    return seen.contains(goal);
  }
}
