package io.pullmark.event;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.pullmark.options.Extension;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Users switch over these types exhaustively and take their records apart, so an addition breaks
 * their programs. To japicmp it is compatible.
 */
class ReleasedVocabularyTest {
  @Test
  void eventHasExactlyTheReleasedSubtypes() {
    assertThat(subtypes(Event.class))
        .containsExactlyInAnyOrder(
            "Start(Tag tag, Span span)",
            "End(Tag tag, Span span)",
            "Text",
            "Code(String code, Span span)",
            "InlineMath(String tex, Span span)",
            "DisplayMath(String tex, Span span)",
            "Html(String html, Span span)",
            "InlineHtml(String html, Span span)",
            "FootnoteReference(String label, Span span)",
            "SoftBreak(Span span)",
            "HardBreak(Span span)",
            "Rule(Span span)",
            "TaskListMarker(boolean checked, Span span)");
  }

  @Test
  void tagHasExactlyTheReleasedSubtypes() {
    String target =
        "(LinkType type, String destination, String title, String label, Span destinationSpan,"
            + " Span titleSpan)";

    assertThat(subtypes(Tag.class))
        .containsExactlyInAnyOrder(
            "Paragraph()",
            "Heading(int level, String id, List<String> classes, Map<String, String> attributes)",
            "BlockQuote(BlockQuoteKind kind, String marker)",
            "BlockQuoteTitle(BlockQuoteKind kind)",
            "CodeBlock(String fence, String info)",
            "HtmlBlock()",
            "ListBlock(int start, char marker, boolean tight)",
            "Item()",
            "FootnoteDefinition(String label)",
            "DefinitionList(boolean tight)",
            "DefinitionTerm()",
            "DefinitionDetails()",
            "Table(List<Alignment> alignments)",
            "TableHead()",
            "TableBody()",
            "TableRow()",
            "TableCell(boolean header, Alignment alignment)",
            "Metadata(MetadataFormat format)",
            "Container(String name, String argument)",
            "Emphasis(char marker)",
            "Strong(char marker)",
            "Strikethrough()",
            "Superscript()",
            "Subscript()",
            "Highlight()",
            "Link" + target,
            "Image" + target,
            "Custom");
  }

  @Test
  void usersCanImplementCustom() {
    assertThat(Tag.Custom.class.isInterface()).isTrue();
    assertThat(Tag.Custom.class.isSealed()).isFalse();
  }

  @Test
  void aSpanHasExactlyItsReleasedComponents() {
    assertThat(declaration(Span.class)).isEqualTo("Span(long start, long end)");
  }

  @Test
  void theEnumsOfTagsHaveExactlyTheReleasedConstants() {
    assertThat(constants(Tag.LinkType.class))
        .isEqualTo(
            "INLINE REFERENCE COLLAPSED SHORTCUT AUTOLINK EMAIL BARE_URL BARE_EMAIL WIKILINK");
    assertThat(constants(Tag.Alignment.class)).isEqualTo("NONE LEFT CENTER RIGHT");
    assertThat(constants(Tag.MetadataFormat.class)).isEqualTo("YAML TOML");
    assertThat(constants(BlockQuoteKind.Alert.class))
        .isEqualTo("NOTE TIP IMPORTANT WARNING CAUTION");
    assertThat(constants(BlockQuoteKind.Folding.class)).isEqualTo("NONE OPEN CLOSED");
  }

  @Test
  void extensionGainsConstantsOnlyAtItsEnd() {
    assertThat(Stream.of(Extension.values()).map(Extension::name).toList())
        .startsWith(
            "TABLES",
            "STRIKETHROUGH",
            "TASK_LISTS",
            "AUTOLINKS",
            "FOOTNOTES",
            "OLD_FOOTNOTES",
            "BLOCK_QUOTE_KINDS",
            "SMART_PUNCTUATION",
            "HEADING_ATTRIBUTES",
            "YAML_METADATA",
            "PLUS_METADATA",
            "MATH",
            "DEFINITION_LISTS",
            "SUPERSCRIPT",
            "SUBSCRIPT",
            "HIGHLIGHT",
            "WIKILINKS",
            "CONTAINERS",
            "CJK_EMPHASIS",
            "FRONT_MATTER",
            "STRICT_MATH",
            "LATEX_MATH",
            "ADMONITIONS",
            "ATTRIBUTES",
            "THINK_BLOCKS");
  }

  private static List<String> subtypes(Class<?> sealed) {
    assertThat(sealed.isSealed()).as(sealed + " is sealed").isTrue();
    return Stream.of(sealed.getPermittedSubclasses())
        .map(ReleasedVocabularyTest::declaration)
        .toList();
  }

  private static String declaration(Class<?> type) {
    if (!type.isRecord()) {
      return type.getSimpleName();
    }
    return Stream.of(type.getRecordComponents())
        .map(ReleasedVocabularyTest::component)
        .collect(joining(", ", type.getSimpleName() + "(", ")"));
  }

  private static String component(RecordComponent component) {
    String unqualified = component.getGenericType().getTypeName().replaceAll("\\w+[.$]", "");
    return unqualified + " " + component.getName();
  }

  private static String constants(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants()).map(each -> each.name()).collect(joining(" "));
  }
}
