package io.pullmark.cli;

import io.pullmark.cli.support.Resources;
import picocli.CommandLine.IVersionProvider;

/** Reads the version that the build wrote. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"pullmark " + Resources.text(Version.class, "version.txt").strip()};
  }
}
