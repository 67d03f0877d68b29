package io.pullmark.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pullmark.model.Model;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a new JVM pays to load the English model and tag its first sentence. */
record ModelLoad(long nanos, long heapBytes) {
  /** Prints both figures. It uses only the API of the first release, so any release can run it. */
  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    long heap = runtime.totalMemory() - runtime.freeMemory();
    long start = System.nanoTime();
    Model.english().tag(List.of("The", "parser", "reads", "a", "line", "."));
    System.out.println(System.nanoTime() - start);
    System.gc();
    System.out.println(runtime.totalMemory() - runtime.freeMemory() - heap);
  }

  /** Measures the model of the first of some jars that has one, or else of this program. */
  static ModelLoad measure(List<Path> jars) throws IOException {
    StringBuilder classPath = new StringBuilder();
    jars.forEach(jar -> classPath.append(jar).append(File.pathSeparator));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath.append(System.getProperty("java.class.path")).toString(),
                ModelLoad.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (lines.size() != 2) {
      throw new IOException("the model could not be loaded from " + classPath);
    }
    return new ModelLoad(Long.parseLong(lines.get(0)), Long.parseLong(lines.get(1)));
  }

  ModelLoad faster(ModelLoad other) {
    return other.nanos < nanos ? other : this;
  }
}
