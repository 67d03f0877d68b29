package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxFlagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -T --enable-tables;               a|b¶-|-;      "tag":"Table","alignments":["NONE","NONE"]
          -m --enable-math;                 $a$;          "event":"InlineMath","tex":"a"
          -F --enable-footnotes;            [^a]: b;      "tag":"FootnoteDefinition","label":"a"
          -f --enable-old-footnotes;        [^a];         "event":"FootnoteReference","label":"a"
          -S --enable-strikethrough;        ~~a~~;        "tag":"Strikethrough"
          -U --enable-superscript;          ^a^;          "tag":"Superscript"
          -B --enable-subscript;            ~a~;          "tag":"Subscript"
          -L --enable-tasklists;            - [x] a;      "event":"TaskListMarker","checked":true
          -P --enable-smart-punctuation;    a--b;         "text":"a–b"
          -H --enable-heading-attributes;   ## a {.b c};  "classes":["b"],"attributes":{"c":""}
          -M --enable-metadata-blocks;      ---¶a¶---;    "tag":"Metadata","format":"YAML"
          -M --enable-metadata-blocks;      +++¶a¶+++;    "tag":"Metadata","format":"TOML"
          -G --enable-gfm --gfm;            > [!tip];     "kind":"markdown-alert-tip"
          -D --enable-definition-list;      a¶: b;        "tag":"DefinitionList","tight":true
          -W --enable-wikilinks;            [[a]];        "type":"WIKILINK"
          -C --enable-container-extensions; ::: a b;      "name":"a","argument":"b"
          --enable-strict-math --chat;      $`a`$;        "event":"InlineMath","tex":"a"
          --enable-latex-math --chat;       \\(a\\);      "event":"InlineMath","tex":"a"
          --enable-admonitions;             !!! tip;      "kind":"callout callout-tip"
          --enable-attributes;              [a](b){c=d};  "attributes":{"c":"d"}
          --enable-think-blocks --chat;     <think>;      "element":"details"
          --enable-highlight;               ==a==;        "tag":"Highlight"
          --enable-autolinks --gfm;         www.a.bc;     "type":"BARE_URL"
          --enable-cjk-emphasis;            あ*「い」*う;   "tag":"Emphasis"
          """)
  void eachFlagTurnsItsSyntaxOn(String flags, String lines, String json) {
    String markdown = lines.replace('¶', '\n');

    assertThat(Run.of(markdown, "-e").out()).doesNotContain(json);
    assertThat(flags.split(" "))
        .allSatisfy(flag -> assertThat(Run.of(markdown, "-e", flag).out()).contains(json));
  }

  @Test
  void brokenLinksAreListedAndFailTheRun(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.md"), "[ok]\r\n> see [text][b\r\n> c]\n\n[ok]: u");

    assertThat(Run.of("![d]", "-R", file, "-", "-o", folder.resolve("out.html")))
        .isEqualTo(
            new Run(
                1,
                "",
                file
                    + ":2:7: no definition for [b c]\nstandard input:1:1: no definition for [d]\npullmark: 2 broken links\n"));
    assertThat(folder.resolve("out.html")).doesNotExist();
    assertThat(Run.of("- [x] a", "--reject-broken-links", "-Ld")).isEqualTo(Run.success(""));
  }
}
