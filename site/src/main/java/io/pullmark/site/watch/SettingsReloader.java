package io.pullmark.site.watch;

import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.NamedFile;
import io.pullmark.site.files.FileStamp;
import io.pullmark.site.generate.BuildSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Loads the settings again when their files change. Those may be anywhere, so they are polled. */
final class SettingsReloader {
  private final Supplier<BuildSettings> loader;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private BuildSettings settings;

  SettingsReloader(Supplier<BuildSettings> loader) {
    this.loader = loader;
    this.settings = loader.get();
    follow(settings.files());
  }

  BuildSettings current() {
    return settings;
  }

  /** Tells whether there are new settings. A mistake is reported, and the last good ones stay. */
  boolean reload(Consumer<Diagnostic> mistakes) {
    if (stamps.entrySet().stream().allMatch(e -> FileStamp.of(e.getKey()).equals(e.getValue()))) {
      return false;
    }
    stamps.replaceAll((file, old) -> FileStamp.of(file));
    try {
      settings = loader.get();
      follow(settings.files());
      return true;
    } catch (DiagnosticException failure) {
      // The mistake may be in a template that the last good settings didn't name.
      List<Path> files = new ArrayList<>(settings.files());
      NamedFile faulty = failure.diagnostic().file();
      if (faulty != null) {
        files.add(faulty.path());
      }
      follow(files);
      mistakes.accept(failure.diagnostic());
      return false;
    }
  }

  /** Known files keep the stamp from before they were read, so a save meanwhile counts. */
  private void follow(List<Path> files) {
    stamps.keySet().retainAll(files);
    files.forEach(file -> stamps.computeIfAbsent(file, FileStamp::of));
  }
}
