package io.pullmark.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The {@link HtmlPipeline}s once more, linked with the classes of a release. */
final class ReleasedPipelines {
  private ReleasedPipelines() {}

  /** Where the release lacks the API for a pipeline, the one before it stands in. */
  static List<UnaryOperator<String>> load(Path jar) {
    List<UnaryOperator<String>> pipelines = new ArrayList<>();
    for (UnaryOperator<String> pipeline : link(jar)) {
      pipelines.add(runs(pipeline) ? pipeline : pipelines.get(pipelines.size() - 1));
    }
    return pipelines;
  }

  @SuppressWarnings("unchecked") // The list is of another loader's HtmlPipeline.
  private static List<UnaryOperator<String>> link(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new IllegalArgumentException(jar + " does not exist");
    }
    try {
      URL own = HtmlPipeline.class.getProtectionDomain().getCodeSource().getLocation();
      ClassLoader loader =
          new URLClassLoader(
              new URL[] {jar.toUri().toURL(), own}, ClassLoader.getPlatformClassLoader());
      if (!String.valueOf(loader.getResource("io/pullmark/Parser.class"))
          .contains(jar.toUri().toURL().toString())) {
        throw new IllegalArgumentException(jar + " is no pullmark.jar");
      }
      Method all = loader.loadClass(HtmlPipeline.class.getName()).getDeclaredMethod("all");
      all.setAccessible(true);
      return (List<UnaryOperator<String>>) all.invoke(null);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot run the pipelines with " + jar + ": " + e, e);
    }
  }

  private static boolean runs(UnaryOperator<String> pipeline) {
    try {
      return !pipeline.apply("a").isEmpty();
    } catch (LinkageError e) {
      return false;
    }
  }
}
