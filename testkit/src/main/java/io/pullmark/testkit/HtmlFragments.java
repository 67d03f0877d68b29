package io.pullmark.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Documents of badly nested raw HTML among Markdown. */
public final class HtmlFragments {
  private static final List<String> PIECES = pieces();

  private HtmlFragments() {}

  /** Returns the same document for the same seed. */
  public static String document(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int count = 2 + random.nextInt(16); count > 0; count--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    for (String name :
        "div p details summary table tr td thead caption ul li dd h1 pre b a ruby rt"
            .split(" ", -1)) {
      pieces.addAll(List.of("<" + name + ">", "<" + name + ">", "</" + name + ">"));
    }
    for (int i = 0; i < 4; i++) {
      pieces.addAll(List.of("\n", "\n\n", "\n\n", "a", "b c", " ", "*"));
    }
    pieces.addAll(
        List.of(
            "<br>",
            "<hr>",
            "<!-- c -->",
            "<!--",
            "<x>",
            "<script>",
            "&amp;",
            "&lt;b&gt;",
            "`c`",
            "*e*",
            "[",
            "](u)",
            "[l](u)",
            "\n- ",
            "\n  ",
            "\n> ",
            "\n# ",
            "\n\n---\n",
            "\n\n|a|\n|-|\n|",
            "\n```\nc\n```\n",
            "<img src=javascript:a onerror=b name=c>",
            "<a name=n href='java&#115;cript:a'>",
            "<source srcset='a 1x,data:b 2x'>",
            "<q cite=vbscript:a id=i style=b>"));
    return pieces;
  }
}
