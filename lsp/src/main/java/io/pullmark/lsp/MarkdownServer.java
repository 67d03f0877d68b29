package io.pullmark.lsp;

import io.pullmark.site.Site;
import io.pullmark.style.Linter;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Speaks the Language Server Protocol with one editor. */
public final class MarkdownServer {
  private MarkdownServer() {}

  /**
   * Serves until the editor says to exit, or its input ends. The two functions are asked at each
   * change, from one thread, and should give the same object until the settings change. If one
   * throws, the editor shows the message.
   *
   * @param in the editor's messages
   * @param out where the answers go
   * @param linters gives the linter for a file, or none if its prose isn't to be checked
   * @param sites gives the settings by which the links in a folder are followed
   * @return whether the editor asked for a shutdown first, as it should
   */
  public static boolean serve(
      InputStream in,
      OutputStream out,
      Function<Path, Optional<Linter>> linters,
      Function<Path, Site> sites) {
    Objects.requireNonNull(linters, "linters");
    Objects.requireNonNull(sites, "sites");
    Session session = new Session(new Workspace(linters, sites));
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(session)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new WholeMessages(in))
            .setOutput(out)
            .setExecutorService(session.reader())
            .create();
    return session.run(launcher);
  }
}
