package io.pullmark.site.page;

import io.pullmark.event.BlockQuoteKind;
import io.pullmark.event.LineIndex;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** Collects the warnings of one document, and leaves every decision to the user's callbacks. */
final class ParserWarnings implements ParserCallbacks {
  private final ParserCallbacks user;
  private final NamedFile file;
  private final LongFunction<LineIndex.Position> positions;
  private final Predicate<String> reportedLabels;
  private final List<Diagnostic> found = new ArrayList<>();

  ParserWarnings(
      ParserCallbacks user,
      NamedFile file,
      Predicate<String> reportedLabels,
      LongFunction<LineIndex.Position> positions) {
    this.positions = positions;
    this.user = user;
    this.file = file;
    this.reportedLabels = reportedLabels;
  }

  List<Diagnostic> found() {
    return List.copyOf(found);
  }

  @Override
  public Optional<LinkTarget> brokenLink(BrokenLink link) {
    Optional<LinkTarget> target = user.brokenLink(link);
    if (target.isEmpty() && reportedLabels.test(link.label())) {
      String message = "no definition for [" + link.label() + "]";
      found.add(
          Diagnostic.at(
              DiagnosticKind.UNDEFINED_REFERENCE,
              file,
              positions.apply(link.span().start()),
              message));
    }
    return target;
  }

  @Override
  public Optional<BlockQuoteKind> blockQuoteKind(String name, String rest) {
    return user.blockQuoteKind(name, rest);
  }

  @Override
  public void metadataBelowTop(LineIndex.Position position) {
    user.metadataBelowTop(position);
    found.add(
        Diagnostic.atLine(
            DiagnosticKind.LEFT_OUT_METADATA, file, position.line(), "left out a metadata block"));
  }
}
