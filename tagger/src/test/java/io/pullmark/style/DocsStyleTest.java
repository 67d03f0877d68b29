package io.pullmark.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocsStyleTest {
  private static final Linter DOCS = Linter.builder().style(Linter.Style.DOCS).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          repeated-word | The the file is open.               | The file is open.
          repeated-word | Open the file file.                 | Open the file.
          repeated-word | Read the [the guide](g.md) first.   | Read the [guide](g.md) first.
          repeated-word | You need to to wait.                | You need to wait.
          a-an          | A error is shown.                   | An error is shown.
          a-an          | One per line: a error.              | One per line: an error.
          a-an          | It takes a hour.                    | It takes an hour.
          a-an          | Add an user.                        | Add a user.
          a-an          | It is a unused name.                | It is an unused name.
          a-an          | Send a HTTP request.                | Send an HTTP request.
          a-an          | Use a 8-bit value.                  | Use an 8-bit value.
          a-an          | It returns a **`Option`**.          | It returns an **`Option`**.
          its-its       | Its a bug.                          | It's a bug.
          its-its       | Stop if its not there.              | Stop if it's not there.
          its-its       | Its easy to see.                    | It's easy to see.
          its-its       | Each has it’s own name.             | Each has its own name.
          its-its       | Click on it's title.                | Click on its title.
          its-its       | It's name is long.                  | Its name is long.
          your-youre    | If your using Linux, stop.          | If you're using Linux, stop.
          your-youre    | Now your ready to start.            | Now you're ready to start.
          your-youre    | Open you're editor.                 | Open your editor.
          their-theyre  | Their not the same.                 | They're not the same.
          their-theyre  | Users keep they're own files.       | Users keep their own files.
          then-than     | It is faster then the old one.      | It is faster than the old one.
          then-than     | Use tabs rather then spaces.        | Use tabs rather than spaces.
          then-than     | Save it, and than close it.         | Save it, and then close it.
          could-of      | It could of been worse.             | It could have been worse.
          could-of      | You shouldn't of done that.         | You shouldn't have done that.
          verb-form     | It can runs anywhere.               | It can run anywhere.
          verb-form     | You need to installed it.           | You need to install it.
          verb-form     | It does not works.                  | It does not work.
          verb-form     | You must also created a key.        | You must also create a key.
          verb-form     | You need to installs it.            | You need to install it.
          verb-form     | We want to wrote a test.            | We want to write a test.
          phrasal-verb  | Learn how to setup the tool.        | Learn how to set up the tool.
          lets          | Now lets add a test.                | Now let's add a test.
          """)
  void aMistakeIsFoundAndMended(String rule, String wrong, String right) {
    List<LintFinding> findings = DOCS.warnings(wrong);

    assertThat(findings).map(finding -> finding.rule().id()).containsExactly(rule);
    assertThat(DOCS.fix(wrong, findings)).isEqualTo(right);
    assertThat(DOCS.warnings(right)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "This can overridden with a flag.",
        "Open the a file now.",
        "Uploads than take long fail."
      })
  void aMistakeWithTwoCuresHasNoReplacement(String wrong) {
    List<LintFinding> findings = DOCS.warnings(wrong);

    assertThat(findings).singleElement().satisfies(one -> assertThat(one.replacement()).isEmpty());
    assertThat(DOCS.fix(wrong, findings)).isEqualTo(wrong);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Log in in the browser, and turn it on on Linux.",
        "Keep it in in-memory storage.",
        "When you run it it fails.",
        "This is the page that you refer to to learn more.",
        "What it is is a list.",
        "Name the host that is connected to to reach it.",
        "Print its most up to date version.",
        "It finds calls to deprecated `Buffer` methods.",
        "It is very very slow in Walla Walla.",
        "Fix the \"the the\" typo.",
        "A URL, an SQL query, a SQL query, a FAQ, an mdBook, an npm script and a one-time key.",
        "A European, an heir, a unique name, an unimportant one, an X, a UI and an 11-digit code.",
        "If a is zero, add a and b. Plan A uses option a instead.",
        "It is an a priori claim about the a element.",
        "Pass an `&str` or a `u8`.",
        "It's good practice, it's time to go, and it's thread safe.",
        "The table has its speed and its time to load.",
        "It's likely users will ask whether it's code.",
        "It does its best to prove its worth as its users grow.",
        "Use its equivalent in Java, or its very own name.",
        "Your if statement is long, and your routing table is full.",
        "Make sure you're root, and that they're functions.",
        "If the file is larger then the buffer grows.",
        "The parser then reads more, then stops.",
        "It is another type than `int`, and more often than not.",
        "You could of course wait for the will of the people.",
        "Can users edit it? Should errors occur, stop.",
        "The trash can holds files. The root CA is trusted.",
        "Those that don't are skipped.",
        "The value it points to has a name.",
        "In addition to using the flag, set it to enabled.",
        "This is a guide to writing a plugin that applies to files.",
        "Go to login and open the setup page.",
        "Lets you add a page.",
        "Vous vous connectez à la page, et il a un compte.",
        "Voy a enviar el archivo a otro usuario."
      })
  void rightEnglishAndOtherLanguagesPass(String markdown) {
    assertThat(DOCS.warnings(markdown)).isEmpty();
  }
}
