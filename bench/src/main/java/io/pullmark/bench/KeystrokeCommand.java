package io.pullmark.bench;

import io.pullmark.lsp.MarkdownServer;
import io.pullmark.site.Site;
import io.pullmark.style.Linter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bin/bench keystroke}. It reports the slow keystrokes too, so it isn't a mean of JMH's. */
@Command(
    name = "keystroke",
    description = "Types into 100 KB, and times the language server's diagnostics over a pipe.")
final class KeystrokeCommand implements Runnable {
  private static final int CHARS = 100_000;
  private static final String TYPED = "Open a old file and see the [guide](guide.md). ";

  @Parameters(
      paramLabel = "FOLDER",
      description = "Its Markdown is joined into the text (default: the project's docs).",
      arity = "0..1")
  Path folder = Path.of(System.getProperty("pullmark.root", "."), "docs");

  @Option(
      names = "--keys",
      description = "How many to time, after as many to warm up (default: 500).")
  int keys = 500;

  @Override
  public void run() {
    String joined = String.join("\n\n", Corpus.load(folder).documents());
    String text = joined.repeat(CHARS / joined.length() + 1).substring(0, CHARS);
    Table table =
        new Table(List.of("Style", "Diagnostics", "Median", "95th percentile", "Slowest"));
    try {
      for (Linter.Style style : Linter.Style.values()) {
        table.add(measure(style, text));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Main.OUT.println(table);
  }

  private List<String> measure(Linter.Style style, String text) throws IOException {
    Pipe toServer = Pipe.open();
    Pipe toEditor = Pipe.open();
    Optional<Linter> linter = Optional.of(Linter.builder().style(style).build());
    Site site = Site.standard();
    ExecutorService threads = Executors.newCachedThreadPool();
    Future<?> serving =
        CompletableFuture.runAsync(
            () ->
                MarkdownServer.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toEditor.sink()),
                    file -> linter,
                    top -> site),
            threads);
    Editor editor = new Editor();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            editor,
            Channels.newInputStream(toEditor.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            consumer -> consumer);
    Future<?> listening = launcher.startListening();
    try {
      return type(style, text, launcher.getRemoteProxy().getTextDocumentService(), editor);
    } finally {
      toServer.sink().close();
      toEditor.sink().close();
      serving.cancel(false);
      listening.cancel(false);
      threads.shutdown();
    }
  }

  private List<String> type(
      Linter.Style style, String text, TextDocumentService server, Editor editor) {
    String uri = folder.toAbsolutePath().normalize().resolve("typed.md").toUri().toString();
    server.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "markdown", 0, "\n\n" + text)));
    int diagnostics = editor.await();
    double[] millis = new double[keys];
    for (int key = 0; key < 2 * keys; key++) {
      Position cursor = new Position(0, key);
      String typed = String.valueOf(TYPED.charAt(key % TYPED.length()));
      long start = System.nanoTime();
      server.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(uri, key + 1),
              List.of(new TextDocumentContentChangeEvent(new Range(cursor, cursor), typed))));
      diagnostics = editor.await();
      millis[key % keys] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return List.of(
        style.name().toLowerCase(Locale.ROOT),
        String.valueOf(diagnostics),
        Table.figure(millis[keys / 2], " ms"),
        Table.figure(millis[keys * 95 / 100], " ms"),
        Table.figure(millis[keys - 1], " ms"));
  }

  private static final class Editor implements LanguageClient {
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    /** Returns how many diagnostics came. */
    int await() {
      try {
        PublishDiagnosticsParams next = published.poll(1, TimeUnit.MINUTES);
        if (next == null
            || next.getDiagnostics().stream()
                .anyMatch(one -> one.getCode().getLeft().equals("not-checked"))) {
          throw new IllegalStateException("the text wasn't checked: " + next);
        }
        return next.getDiagnostics().size();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      published.add(diagnostics);
    }

    @Override
    public void logMessage(MessageParams message) {
      Main.OUT.println(message.getMessage());
    }

    @Override
    public void showMessage(MessageParams message) {
      logMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      throw new UnsupportedOperationException("the server asks no questions");
    }

    @Override
    public void telemetryEvent(Object event) {
      throw new UnsupportedOperationException("the server has no telemetry");
    }
  }
}
