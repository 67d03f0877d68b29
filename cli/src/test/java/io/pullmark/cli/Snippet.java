package io.pullmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Statements from the docs, run as the body of a method. The docs may leave out the imports. */
record Snippet(String className, String code) {
  private static final List<String> PACKAGES =
      List.of(
          "io.pullmark",
          "io.pullmark.event",
          "io.pullmark.options",
          "io.pullmark.html",
          "io.pullmark.filter",
          "io.pullmark.convert",
          "io.pullmark.highlight",
          "io.pullmark.site",
          "io.pullmark.model",
          "io.pullmark.tagger",
          "io.pullmark.style",
          "java.io",
          "java.nio.charset",
          "java.nio.file",
          "java.util",
          "java.util.regex");

  /** Returns what it prints. */
  String run(Path classes) throws Exception {
    compile(classes);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass(className).getMethod("run").invoke(null);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }

  private void compile(Path classes) throws Exception {
    Path file = Files.writeString(classes.resolve(className + ".java"), source());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-encoding", "UTF-8", "-proc:none", file.toString());
    assertThat(exitCode).as("%s", errors.toString(UTF_8)).isZero();
  }

  private String source() {
    // A snippet that shows imports must show them all.
    String shown = lines(true);
    String imports =
        shown.isEmpty()
            ? PACKAGES.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining())
            : shown;
    return "%s public class %s { public static void run() throws Exception {%n%s%n}}"
        .formatted(imports, className, lines(false));
  }

  private String lines(boolean imports) {
    return code.lines()
        .filter(line -> line.startsWith("import ") == imports)
        .collect(Collectors.joining("\n"));
  }
}
