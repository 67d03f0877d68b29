package io.pullmark.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of a connection: what the server offers, and how it ends. */
final class Session implements LanguageServer {
  private final ExecutorService reader = Worker.daemonThread("pullmark-lsp-reader");
  private final Worker worker = new Worker();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Workspace workspace;
  private final DocumentService documents;
  private volatile boolean shutDown;
  private volatile boolean clientWatches;

  Session(Workspace workspace) {
    this.workspace = workspace;
    this.documents = new DocumentService(workspace, worker);
  }

  ExecutorService reader() {
    return reader;
  }

  boolean run(Launcher<LanguageClient> launcher) {
    worker.connect(launcher.getRemoteProxy());
    Future<?> listening = launcher.startListening();
    reader.execute(this::exit); // It runs when the input has ended.
    boolean orderly = ended.join();
    worker.finish();
    listening.cancel(true);
    reader.shutdownNow();
    return orderly;
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors still give only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return worker.answer(
        () -> {
          Optional.ofNullable(params.getRootUri()).ifPresent(workspace::addFolder);
          Optional.ofNullable(params.getWorkspaceFolders())
              .ifPresent(
                  folders -> folders.forEach(folder -> workspace.addFolder(folder.getUri())));
          clientWatches =
              Optional.ofNullable(params.getCapabilities())
                  .map(ClientCapabilities::getWorkspace)
                  .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                  .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                  .orElse(false);
          return new InitializeResult(capabilities(), new ServerInfo("pullmark"));
        });
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setPositionEncoding("utf-16");
    offered.setTextDocumentSync(sync);
    offered.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Highlights.legend(), true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDefinitionProvider(true);
    offered.setCompletionProvider(new CompletionOptions(false, List.of("(", "[", "#", "/")));
    return offered;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If it is refused, saves still refresh.
  public void initialized(InitializedParams params) {
    worker.run(
        () -> {
          if (clientWatches) {
            Object options =
                new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
            worker
                .client()
                .registerCapability(
                    new RegistrationParams(
                        List.of(
                            new Registration(
                                "files", "workspace/didChangeWatchedFiles", options))));
          }
        });
  }

  @Override
  @SuppressWarnings("NullAway") // The protocol's answer is null.
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return worker.answer(() -> null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new FileEvents();
  }

  private final class FileEvents implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
      worker.run(documents::checkAll);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      worker.run(documents::checkAll);
    }
  }
}
