package io.pullmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest extends SiteFixture {
  private static final String MATTER =
      "+++\nauthor = 'Ann'\nlength = 7\nlines = 'few'\ntags = ['a', 'b']\nday = 2024-01-15\nby.name = 'n'\n+++\n";

  private Run fill(String template) throws IOException {
    Run run = Run.of(MATTER, "-t", write(top, "t", template.replace('¶', '\n')));
    return new Run(run.exitCode(), run.out(), run.err().replace(top + "/", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {{#author}}{{length}} {{lines}}{{/author}}                | 7 few
          ({{author.class}}{{author.bytes}}{{author.toUpperCase}})  | ()
          ({{tags.size}}{{tags.class.name}}{{tags.clear}})          | ()
          ({{by.entrySet}}{{#entrySet}}x{{/entrySet}}{{by.keySet}}) | ()
          {{day}}{{day.year}}{{length.doubleValue}}                 | 2024-01-15
          {{tags.1}}{{tags.2}}{{tags.99999999999}}{{by.name}}       | bn
          {{#tags}}{{-index}}{{.}}{{^-last}},{{/-last}}{{/tags}}    | 1a,2b
          ({{..}}{{#...}}x{{/...}}{{#author}}{{.a}}{{&}}{{/author}}) | ()
          """)
  void aNameIsAKeyOrAnIndexAndNeverAJavaMember(String template, String page) throws IOException {
    assertThat(fill(template)).isEqualTo(Run.success(page));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a¶{{}}¶b                 | 2 | a tag is empty
          a¶¶{{ }}                 | 3 | a tag is empty
          {{=}}                    | 1 | a tag is empty
          {{=< >=}}¶<>             | 2 | a tag is empty
          ¶{{=a=}}                 | 2 | Invalid delimiter configuration
          a¶{{#b}}¶{{>a}}¶{{/b}}   | 3 | partials aren't supported: {{>a}}
          a¶{{<b}}{{/b}}           | 2 | partials aren't supported: {{<b}}
          """)
  void aMistakeIsNamedWithItsLine(String template, int line, String cause) throws IOException {
    assertThat(fill(template).err())
        .startsWith("pullmark: t:" + line + ": not a valid template: " + cause)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"#, author", "^, none", "$, block"})
  void sectionsNestAHundredDeep(String kind, String name) throws IOException {
    String open = "{{" + kind + name + "}}¶";
    String close = "{{/" + name + "}}";

    assertThat(fill(open.repeat(100) + "x" + close.repeat(100))).isEqualTo(Run.success("x"));
    assertThat(fill(open.repeat(20_000) + close.repeat(20_000)))
        .isEqualTo(
            Run.failure(
                "t:101: not a valid template: sections are nested more than 100 levels deep"));
  }

  @Test
  void sectionsThatMultiplyAreStoppedThoughTheyWriteNothing() throws IOException {
    assertThat(fill("{{#tags}}".repeat(60) + "{{/tags}}".repeat(60)))
        .isEqualTo(
            Run.failure(
                "standard input: filling t takes more than 10,000,000 steps; nest fewer sections"));
  }

  @Test
  void aPageThatGrowsTooLargeFailsAlone() throws IOException {
    source("a.md", "---\na: " + "x".repeat(100_000) + "\nb: [" + "1,".repeat(200) + "]\n---\n");
    source("b.md", "fine");

    assertThat(build("-t", write(top, "t", "{{#b}}{{{a}}}{{/b}}{{{html}}}")).err())
        .isEqualTo(
            "pullmark: src/a.md: filling t adds more than 16,000,000 characters to the page\n");
    assertThat(output("b.html")).contains("fine");
  }
}
