package io.pullmark.cli.command;

import io.pullmark.site.files.Resources;
import picocli.CommandLine.IVersionProvider;

/** Reads the version that the build wrote. */
final class VersionProvider implements IVersionProvider {
  static String number() {
    return Resources.text(VersionProvider.class, "/io/pullmark/cli/version.txt").strip();
  }

  @Override
  public String[] getVersion() {
    return new String[] {"pullmark " + number()};
  }
}
