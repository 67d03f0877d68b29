package io.pullmark.testkit;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random Markdown, made of fragments that are likely to meet in interesting ways. */
public final class Documents {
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

  private Documents() {}

  public static Arbitrary<String> of(List<String> fragments) {
    return Arbitraries.of(fragments).list().ofMaxSize(50).map(parts -> String.join("", parts));
  }

  public static Arbitrary<String> any() {
    return of(concat(COMMON_MARK, UNUSUAL));
  }

  public static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
