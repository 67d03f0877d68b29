package io.pullmark.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.pullmark.Parser;
import io.pullmark.event.EventFilter;
import io.pullmark.event.Tag;
import io.pullmark.filter.HeadingIdFilter;
import io.pullmark.filter.RubyFilter;
import io.pullmark.filter.TocFilter;
import io.pullmark.html.HtmlWriter;
import io.pullmark.options.Extension;
import io.pullmark.options.Limits;
import io.pullmark.options.ParserCallbacks;
import io.pullmark.options.ParserCallbacks.BrokenLink;
import io.pullmark.site.SiteProblem.Kind;
import io.pullmark.site.diagnostic.DiagnosticKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteTest extends SiteFolders {
  private static final class StripedTables extends HtmlWriter {
    @Override
    protected void startTable(Tag.Table table) {
      attribute("class", "striped");
      super.startTable(table);
    }
  }

  @Test
  void aUsersExtensionFilterAndWriterJoinTheStandardOnes() throws IOException {
    source("a.md", "# A\n==b== \\ruby{c}{d}\n\n|e\n|-\n\n```java\nint f;\n```");
    Site standard = Site.standard();
    standard.toBuilder()
        .parser(standard.parser().toBuilder().enable(Extension.HIGHLIGHT).build())
        .addFilter(new RubyFilter())
        .renderer(standard.renderer().withWriter(StripedTables::new))
        .build()
        .build(src, out);

    assertThat(output("a.html"))
        .contains("<mark>b", "<ruby>c", "<table class=\"striped\">", "<h1 id=\"a\">", "hl-");
  }

  @Test
  void aSiteDoesNotChangeWithItsBuilder() {
    Site.Builder builder = Site.builder().templateText("{{{html}}}").filters(List.of());
    Site site = builder.build();
    builder.addFilter(new HeadingIdFilter());
    site.toBuilder().addFilter(new HeadingIdFilter());

    assertThat(site.filters()).isEmpty();
    assertThat(site.standalone("# A", top.resolve("a.md")).html()).isEqualTo("<h1>A</h1>\n");
  }

  @Test
  void theReportCountsFilesAndPlacesProblemsWithErrorsLast() throws IOException {
    Path bad = source("a.md", "---\nb: 1\nb: 2\n---\n");
    Path page = source("c.md", "x [d](e.md) [f]\n\n---\ng: h\n---\n");
    source("i.txt", "");
    Parser parser = Parser.builder().enable(Extension.YAML_METADATA).build();
    SiteReport report =
        Site.builder()
            .parser(parser)
            .templateText("")
            .reportUndefinedReferences(true)
            .build()
            .build(src, out);

    assertThat(List.of(report.pages(), report.copies(), report.written())).containsExactly(1, 1, 2);
    assertThat(report.problems())
        .extracting(
            SiteProblem::kind,
            p -> p.file().orElseThrow(),
            SiteProblem::line,
            SiteProblem::column,
            SiteProblem::isError,
            SiteProblem::message)
        .containsExactly(
            tuple(
                Kind.LEFT_OUT_METADATA,
                page.toRealPath(),
                3L,
                0L,
                false,
                "left out a metadata block"),
            tuple(
                Kind.UNDEFINED_REFERENCE,
                page.toRealPath(),
                1L,
                13L,
                false,
                "no definition for [f]"),
            tuple(
                Kind.BROKEN_LINK,
                page.toRealPath(),
                1L,
                3L,
                false,
                "broken link to e.md: no such page"),
            tuple(
                Kind.FRONT_MATTER,
                bad.toRealPath(),
                3L,
                0L,
                true,
                "front matter is not valid YAML: found duplicate key b"));
  }

  @Test
  void messagesNameNoFlags() throws IOException {
    Files.write(src.resolve("a.md"), new byte[] {'a', (byte) 0xE9, 'b'});
    source("b.md", ">>> c");
    Site site =
        Site.builder()
            .parser(Parser.builder().limits(Limits.defaults().withMaxNesting(2)).build())
            .build();

    assertThat(site.build(src, out).problems())
        .allSatisfy(problem -> assertThat(problem.message()).doesNotContain("--"))
        .extracting(SiteProblem::kind)
        .containsExactly(Kind.ENCODING, Kind.LIMIT);

    site.toBuilder().encoding(StandardCharsets.ISO_8859_1).build().build(src, out);
    assertThat(output("a.html")).contains("aéb");
  }

  @Test
  void aReferenceThatACallbackResolvesOrAFilterReplacesIsNoProblem() throws IOException {
    source("a.md", "[TOC]\n\n[b] [c]");
    ParserCallbacks callbacks =
        new ParserCallbacks() {
          @Override
          public Optional<LinkTarget> brokenLink(BrokenLink link) {
            return Optional.of(new LinkTarget("https://example.com/"))
                .filter(unused -> link.label().equals("b"));
          }
        };
    Site site =
        Site.builder()
            .parser(Parser.builder().callbacks(callbacks).build())
            .addFilter(new TocFilter())
            .reportUndefinedReferences(true)
            .build();

    assertThat(problems(site)).isEqualTo("src/a.md:3:5: no definition for [c]\n");
    assertThat(output("a.html")).contains("https://example.com/");
  }

  @Test
  void aFilterThatThrowsIsAnErrorOfItsPage() throws IOException {
    source("a.md", "");
    RuntimeException thrown = new IllegalStateException();
    SiteReport report =
        Site.builder()
            .addFilter(
                events -> {
                  throw thrown;
                })
            .build()
            .build(src, out);

    assertThat(report.problems())
        .extracting(SiteProblem::kind, SiteProblem::cause)
        .containsExactly(tuple(Kind.UNEXPECTED, Optional.of(thrown)));
  }

  @Test
  void aTemplateWithAMistakeIsRefusedWithItsPlace() throws IOException {
    Path template = write(top, "t", "\n{{>a}}");
    SiteProblem problem =
        catchThrowableOfType(SiteException.class, Site.builder().template(template)::build)
            .problem();

    assertThat(problem)
        .extracting(SiteProblem::kind, SiteProblem::file, SiteProblem::line)
        .containsExactly(Kind.TEMPLATE, Optional.of(template), 2L);
  }

  @Test
  void theTemplateAndSettingsFilesAreNotCopied() throws IOException {
    source("a.md", "");
    Site.builder()
        .template(source("t", ""))
        .addSettingsFile(source("s", ""))
        .build()
        .build(src, out);

    assertThat(outputs()).containsExactly("a.html");
  }

  @Test
  void threadsThatBuildIntoOneFolderTakeTurns() throws Exception {
    source("a.md", "");
    Site site = Site.builder().templateText("").build();
    FutureTask<SiteReport> second = new FutureTask<>(() -> site.build(src, out));
    Thread other = new Thread(second);
    EventFilter startsAnother =
        events -> {
          other.start();
          while (other.isAlive() && other.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
          return events;
        };

    assertThat(site.toBuilder().addFilter(startsAnother).build().build(src, out).written()).isOne();
    assertThat(second.get().written()).isZero();
  }

  @Test
  void everyKindOfDiagnosticHasItsPublicKind() {
    assertThat(Stream.of(Kind.values()).map(Kind::name))
        .containsExactlyElementsOf(Stream.of(DiagnosticKind.values()).map(Enum::name).toList());
  }
}
