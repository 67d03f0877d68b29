package io.pullmark.lsp;

import io.pullmark.Parser;
import io.pullmark.event.Event;
import io.pullmark.site.Site;
import io.pullmark.site.SiteLinks;
import io.pullmark.style.LintFinding;
import io.pullmark.style.Linter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Keeps the open documents up to date, and hands each request to the class that answers it. */
final class DocumentService implements TextDocumentService {
  private final Workspace workspace;
  private final Worker worker;

  /** Those with a check in the queue. A burst of keystrokes is checked once, after the last. */
  private final Set<String> unchecked = new HashSet<>();

  DocumentService(Workspace workspace, Worker worker) {
    this.workspace = workspace;
    this.worker = worker;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    worker.run(
        () -> {
          TextDocumentItem item = params.getTextDocument();
          workspace.put(
              new Document(
                  Objects.requireNonNull(item.getUri()), item.getVersion(), item.getText()));
          workspace.expectChangedFiles();
          check(item.getUri());
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    worker.run(
        () -> {
          Document document = opened(params.getTextDocument());
          int version =
              Objects.requireNonNullElse(params.getTextDocument().getVersion(), document.version);
          for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            document = document.with(version, change);
          }
          workspace.put(document);
          check(document.uri);
        });
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    worker.run(
        () -> {
          String uri = opened(params.getTextDocument()).uri;
          workspace.remove(uri);
          worker.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
          checkAll();
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    worker.run(this::checkAll);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            workspace.linter(document).stream()
                .flatMap(linter -> QuickFixes.of(document, linter, params).stream())
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        document -> Highlights.of(document, findings(document, Linter::check)));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            new DocumentOutline(document, events(document))
                .symbols().stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        document -> new DocumentOutline(document, events(document)).folds());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                withLinks(
                    document,
                    (links, file) ->
                        new LinkSpans(events(document))
                            .targetAt(document.offset(params.getPosition()), links, file))));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                withLinks(
                    document,
                    (links, file) ->
                        new Completions(
                                document, links, file, document.offset(params.getPosition()))
                            .items())));
  }

  void checkAll() {
    workspace.expectChangedFiles();
    workspace.open.keySet().forEach(this::check);
  }

  private void check(String uri) {
    if (unchecked.add(uri)) {
      worker.run(
          () -> {
            unchecked.remove(uri);
            Document document = workspace.open.get(uri);
            if (document != null) {
              worker
                  .client()
                  .publishDiagnostics(
                      new PublishDiagnosticsParams(uri, diagnostics(document), document.version));
            }
          });
    }
  }

  private List<Diagnostic> diagnostics(Document document) {
    List<Supplier<List<Diagnostic>>> checks =
        List.of(
            () -> Diagnostics.ofWarnings(document, findings(document, Linter::warnings)),
            () ->
                withLinks(
                    document,
                    (links, file) ->
                        Diagnostics.ofLinks(
                            document, links.problems(file), () -> events(document))));
    List<Diagnostic> found = new ArrayList<>();
    for (Supplier<List<Diagnostic>> check : checks) {
      try {
        found.addAll(check.get());
      } catch (RuntimeException e) {
        // A bad config file stops both checks, and is shown once.
        Diagnostic failure = Diagnostics.ofFailure(e);
        found.remove(failure);
        found.add(failure);
      }
    }
    return found;
  }

  private List<LintFinding> findings(
      Document document, BiFunction<Linter, String, List<LintFinding>> which) {
    return workspace
        .linter(document)
        .map(linter -> which.apply(linter, document.text))
        .orElse(List.of());
  }

  private List<Event> events(Document document) {
    Parser parser =
        workspace
            .linter(document)
            .map(Linter::parser)
            .orElseGet(() -> Site.standard().parser().toBuilder().sourceSpans(true).build());
    return parser.parse(document.text).toList();
  }

  private <T> List<T> withLinks(Document document, BiFunction<SiteLinks, Path, List<T>> job) {
    return Workspace.pathOf(document.uri)
        .filter(file -> Files.isDirectory(file.resolveSibling("")))
        .map(file -> job.apply(workspace.links(file), file))
        .orElse(List.of());
  }

  private <T> CompletableFuture<T> answer(TextDocumentIdentifier named, Function<Document, T> job) {
    return worker.answer(() -> job.apply(opened(named)));
  }

  private Document opened(@Nullable TextDocumentIdentifier named) {
    String uri = named == null ? null : named.getUri();
    Document document = workspace.open.get(uri);
    if (document == null) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams, "the document " + uri + " is not open", null));
    }
    return document;
  }
}
