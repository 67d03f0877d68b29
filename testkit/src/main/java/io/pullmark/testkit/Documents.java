package io.pullmark.testkit;

import io.pullmark.Parser;
import io.pullmark.options.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random Markdown, made of fragments that are likely to meet in interesting ways. */
public final class Documents {
  private static final int PARSERS = 200;

  /** Fragments of CommonMark. Repeats make a fragment more likely. */
  public static final List<String> COMMON_MARK =
      List.of(
          "\n",
          "\n",
          "\n",
          "\n",
          "\n\n",
          "\n\n",
          " ",
          " ",
          "  ",
          "    ",
          "\t",
          "a",
          "b",
          "foo",
          "É",
          "語",
          "。",
          "> ",
          ">",
          "\n> ",
          "- ",
          "\n- ",
          "\n  ",
          "\n   ",
          "* ",
          "+ ",
          "1. ",
          "\n1. ",
          "2) ",
          "-",
          "# ",
          "## ",
          " #",
          "===",
          "---",
          "***",
          "```",
          "\n```\n",
          "~~~",
          "`",
          "``",
          "*",
          "*",
          "**",
          "_",
          "__",
          "[",
          "[",
          "]",
          "]",
          "![",
          "](",
          "(",
          ")",
          "](/u)",
          "](<u v> 't')",
          "[a]",
          "[A][]",
          "[b][a]",
          "\n[a]: /u\n",
          "[b]: ",
          "\"t\"",
          "'",
          "\"",
          ":",
          "!",
          "\\",
          "\\*",
          "\\\n",
          "  \n",
          "&amp;",
          "&#35;",
          "&x;",
          "&",
          "<",
          "<div>",
          "</div>",
          "<i a='b'>",
          "<!--",
          "-->",
          "<?",
          "?>",
          "<pre>",
          "</pre>",
          "<ab:c>",
          "<a@b.c>");

  /** What an oracle isn't asked about: other line endings, and chars that need care. */
  public static final List<String> UNUSUAL =
      List.of(
          "\r",
          "\r\n",
          "\r\n\r\n",
          "\0",
          "\uFEFF",
          "\u00A0",
          "😀",
          "\f",
          "<![CDATA[",
          "]]>",
          "<!A");

  /** Fragments of every extension. */
  public static final List<String> EXTENSIONS =
      List.of(
          "|",
          " | ",
          "\\|",
          "\n|a|b|\n|-|:-:|\n",
          "\n-|-\n",
          "\n|-\n",
          "~",
          "~~",
          "^",
          "==",
          "- [ ] ",
          "[x] ",
          "www.a.bc",
          " http://a.b/c",
          "https://l",
          "mailto:",
          "<a href>",
          "</a>",
          "a@b.c",
          ".",
          "@",
          ";",
          "[^a]",
          "\n[^a]: ",
          "[^B]:",
          "[^",
          "> [!NOTE]",
          "[!tip]\n",
          "--",
          "...",
          " {#i .c k=v}",
          "{",
          "}",
          "\n---\n",
          "\n+++\n",
          "---\n\n",
          "k: v\n",
          "\n...\n",
          "$",
          "$",
          "$$",
          "\n: ",
          "\n:",
          "[[",
          "]]",
          "[[a|",
          "\n::: c\n",
          "\n:::\n",
          ":::: spoiler s",
          "\n$$\n",
          "$x$",
          "$`",
          "`$",
          "\\(",
          "\\)",
          "\\[",
          "\\]",
          "\n\\[\n",
          "\n\\]\n",
          "\n```math\n",
          "\n!!! note\n    ",
          "???+ a \"",
          "\n    ",
          "{w=1 .c}",
          "{: #j }",
          "<think>",
          "\n<think>\n",
          "</think>",
          "「",
          "\uFE01");

  private Documents() {}

  public static Arbitrary<String> of(List<String> fragments) {
    return Arbitraries.of(fragments).list().ofMaxSize(50).map(parts -> String.join("", parts));
  }

  public static Arbitrary<String> any() {
    return of(concat(concat(COMMON_MARK, UNUSUAL), EXTENSIONS));
  }

  /** Parsers with spans, and each extension on or off. */
  public static Arbitrary<Parser> parsers() {
    List<Parser> parsers = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i <= PARSERS; i++) {
      Parser.Builder builder = Parser.builder().sourceSpans(true);
      for (Extension extension : Extension.values()) {
        if (random.nextInt(PARSERS) < i) { // From none to all.
          builder.enable(extension);
        }
      }
      parsers.add(builder.build());
    }
    return Arbitraries.of(parsers);
  }

  public static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
