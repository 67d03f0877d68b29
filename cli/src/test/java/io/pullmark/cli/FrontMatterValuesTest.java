package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ is a line ending and → a tab. */
class FrontMatterValuesTest extends SiteFixture {
  private static final String TOO_DEEP = "front matter is nested more than 100 levels deep";
  private static final String TOO_LONG = "front matter is longer than 1,000,000 characters";

  private Run fill(String template, String fence, String matter) throws IOException {
    String document = fence + "\n" + unescape(matter) + "\n" + fence + "\n";
    return Run.of(document, "--safe", "-t", write(top, "t", template));
  }

  private static String unescape(String text) {
    return text.replace('¶', '\n').replace('→', '\t');
  }

  private static String aliasBomb(String level) {
    StringBuilder yaml = new StringBuilder("a0: &a0 {k: v}\n");
    for (int i = 1; i <= 16; i++) {
      yaml.append("a" + i + ": &a" + i + " " + level.replace("*p", "*a" + (i - 1)) + "\n");
    }
    return yaml + "title: *a16";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          d: &d {a: 1, b: 2}¶<<: *d¶b: 3                        ; {{a}}{{b}}        ; 13
          b: 3¶d: &d {a: 1, b: 2}¶<<: *d                        ; {{a}}{{b}}        ; 13
          d: &d {a: 1}¶e: &e {a: 2, b: 2}¶<<: [*d, *e]          ; {{a}}{{b}}        ; 12
          d: &d {a: 1}¶e: &e {<<: *d, b: 2}¶f: {<<: *e}         ; {{f.a}}{{f.b}}    ; 12
          d: 0¶<<: {a: 1}                                       ; {{a}}             ; 1
          d: 0¶'<<': {a: 1}                                     ; ({{a}})           ; ()
          a: &x [&x 1]¶b: *x                                    ; {{b}}             ; 1
          title:→x                                              ; {{title}}         ; x
          title: →x→# c¶a→:→'y'→¶b: 1                           ; {{title}}{{a}}    ; xy
          a:→&x→!!str→b→c¶d:→*x                                 ; {{d}}             ; b→c
          a:¶-→b¶-→[c,→ d]                                      ; {{a}}             ; [b, [c, d]]
          😀: 😀¶a:→"b→c:→d"                                    ; {{a}}             ; b→c:→d
          a:→|-→# c¶  b:→c¶  →d                                 ; {{a}}             ; b:→c¶→d
          tags: [a, ~, null]¶b: c                 ; {{#tags}}({{.}}{{b}}){{/tags}}  ; (ac)(c)(c)
          a: {b: ~}                               ; ({{a.b}}{{a.b.c}}{{#a.b}}x{{/a.b}}) ; ()
          a: {1: b, true: c}                                    ; {{a.1}}{{a.true}} ; bc
          a: !!binary aGk¶b: !!float 1.10¶c: !!int x            ; {{a}} {{b}} {{c}} ; aGk 1.10 x
          a: 'false'¶b: False                     ; {{#a}}a{{/a}}{{#b}}b{{/b}}      ; a
          """)
  void yamlGivesItsValues(String yaml, String template, String page) throws IOException {
    assertThat(fill(template, "---", yaml)).isEqualTo(Run.success(unescape(page)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          title: &a [[*a]]     ; 2 ; the alias *a is inside the value that it names
          a: &a¶  <<: *a       ; 3 ; the alias *a is inside the value that it names
          a: 1¶b: *c           ; 3 ; the alias *c has no anchor
          a: 1¶<<: [b]         ; 3 ; << takes a map or a list of maps, as in <<: *defaults
          a: 1¶b: 2¶a: 3       ; 4 ; found duplicate key a
          a: 1¶b: !c d         ; 3 ; unknown tag !c
          a: 1¶b: c\u0001d     ; 3 ; U+0001 is not allowed
          a: 1¶--- b           ; 3 ; a second document starts here
          """)
  void aMistakeInYamlIsNamedWithItsLine(String yaml, int line, String cause) throws IOException {
    assertThat(fill("", "---", yaml))
        .isEqualTo(
            Run.failure("standard input:" + line + ": front matter is not valid YAML: " + cause));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a:¶→b: c", "a: 1¶b: \"\\UFFFFFFFF\"", "a: 1¶b: \"\\U00110000\""})
  void indentingTabsAndBadEscapesAreRefusedAtTheirLine(String yaml) throws IOException {
    assertThat(fill("", "---", yaml).err())
        .startsWith("pullmark: standard input:3: front matter is not valid YAML: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d = 2024-01-15T13:55:26-04-00",
        "d = 2024-01-15T13:55",
        "d = [2024-01-15T13:55:26+]",
        "d = 2024-02-30",
        "[\"\\q\"]",
        "d = \"\\u12\"",
        "d = }",
        "a = 2"
      })
  void aMistakeInTomlIsNamedWithItsLine(String toml) throws IOException {
    assertThat(fill("", "+++", "a = 1¶" + toml).err())
        .startsWith("pullmark: standard input:3: front matter is not valid TOML: ")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "¶", " ¶→¶", "# a¶", "# a¶¶  # b→c¶"})
  void frontMatterWithNoValuesIsNoError(String matter) throws IOException {
    for (String fence : new String[] {"---", "+++"}) {
      String document = unescape(fence + "¶" + matter + fence + "¶text");

      assertThat(Run.of(document, "-t", write(top, "t", "{{{html}}}")))
          .isEqualTo(Run.success("<p>text</p>\n"));
    }
  }

  @Test
  void blankFirstLinesCountInTheLineOfAMistake() throws IOException {
    assertThat(fill("", "---", "¶¶a: *b").err()).startsWith("pullmark: standard input:4: ");
    assertThat(fill("", "+++", "¶¶a = }").err()).startsWith("pullmark: standard input:4: ");
  }

  @Test
  void anEmojiIsWholeWhereverItStands() throws IOException {
    for (int length = 1012; length <= 1020; length++) {
      String title = "a".repeat(length) + "😀";

      assertThat(fill("{{title}}", "---", "title: " + title)).isEqualTo(Run.success(title));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[*p,*p,*p]", "{a: *p, b: *p, c: *p}", "{? [*p,*p,*p] : a}"})
  void aliasesThatMultiplyFailTheirFileAlone(String level) throws IOException {
    source("a.md", "---\n" + aliasBomb(level) + "\n---\n");
    source("b.md", "fine");

    Run run = build();
    assertThat(run.exitCode()).isOne();
    assertThat(run.err())
        .matches("pullmark: src/a.md:13: " + TOO_LONG + " with its aliases expanded\n");
    assertThat(output("b.html")).contains("fine");
  }

  @Test
  void aLongScalarCountsEachTimeItIsUsed() throws IOException {
    String anchor = "a: &a " + "x".repeat(9000) + "¶";

    assertThat(fill("ok", "---", anchor + "b: [" + "*a,".repeat(100) + "]").out()).isEqualTo("ok");
    assertThat(fill("ok", "---", anchor + "b: [" + "*a,".repeat(120) + "]").err())
        .contains(":3: " + TOO_LONG);
  }

  @Test
  void aSmallMapMayBeMergedOften() throws IOException {
    String yaml = "d: &d {a: x}¶list:¶" + "- <<: *d¶".repeat(200) + "e: 1";

    assertThat(fill("{{#list}}{{a}}{{/list}}", "---", yaml).out()).isEqualTo("x".repeat(200));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          --- ; `a: `  ; [      ; 1     ; ]
          --- ; `a:→`  ; `{a: ` ; 1     ; }
          +++ ; `a = ` ; [      ; 1     ; ]
          +++ ; `a = ` ; {a=    ; 1     ; }
          +++ ; a      ; .a     ; = 1   ; ``
          +++ ; [      ; a.     ; ``    ; ``
          """)
  void aHundredLevelsAreReadAndMoreAreRefused(
      String fence, String start, String open, String middle, String close) throws IOException {
    for (int depth : new int[] {100, 101, 20_000}) {
      String matter = start + open.repeat(depth) + middle + close.repeat(depth);

      assertThat(fill("ok", fence, matter.replaceFirst("\\.$", "]")))
          .isEqualTo(
              depth == 100 ? Run.success("ok") : Run.failure("standard input:2: " + TOO_DEEP));
    }
  }

  @Test
  void depthThatAliasesAddIsCounted() throws IOException {
    String yaml = "a: &a %1$s1%2$s¶b: %1$s*a%2$s".formatted("[".repeat(60), "]".repeat(60));

    assertThat(fill("", "---", yaml)).isEqualTo(Run.failure("standard input:3: " + TOO_DEEP));
  }

  @ParameterizedTest
  @CsvSource({"---, 'a: ', '1,000,000'", "+++, a = , '250,000'"})
  void textPastTheLimitIsRefused(String fence, String key, String limit) throws IOException {
    assertThat(
            fill("", fence, key + "'" + "x".repeat(Integer.parseInt(limit.replace(",", ""))) + "'"))
        .isEqualTo(
            Run.failure("standard input:2: front matter is longer than " + limit + " characters"));
  }

  @Test
  void tomlThatWouldTakeQuadraticTimeIsRefused() throws IOException {
    assertThat(fill("{{a}}", "+++", "a = [1" + "¶".repeat(500) + "]").out()).isEqualTo("[1]");
    assertThat(fill("{{a}}", "+++", "a = [1" + "¶".repeat(20_000) + "]").err())
        .matches("pullmark: standard input:\\d+: front matter is too slow to read; .*\n");
  }
}
