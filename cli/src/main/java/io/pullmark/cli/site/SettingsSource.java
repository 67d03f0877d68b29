package io.pullmark.cli.site;

import java.nio.file.Path;
import java.util.List;

/** Where a site's settings come from. */
public interface SettingsSource {
  /** Reads the settings afresh. */
  Settings load();

  /** Returns the files that the last load depended on, even if it failed or they don't exist. */
  List<Path> files();
}
