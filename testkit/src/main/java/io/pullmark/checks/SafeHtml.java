package io.pullmark.checks;

import static io.pullmark.testkit.Invariants.require;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** What safe mode promises, checked with an HTML parser that isn't ours. */
public final class SafeHtml {
  private static final Set<String> ELEMENTS =
      Set.of(
          """
          p h1 h2 h3 h4 h5 h6 blockquote details summary pre code ul ol li dl dt dd table thead \
          tbody tr th td div section nav hr br em strong del sup sub mark a img span input abbr \
          ruby rt rp\
          """
              .split(" "));

  private static final Set<String> ATTRIBUTES =
      Set.of(
          """
          href src alt title class id start align lang dir open type checked disabled rel target \
          data-line data-source-start data-source-end width height loading\
          """
              .split(" "));

  private static final Set<String> GITHUB_ELEMENTS =
      Set.of(
          """
          b bdo caption cite dfn figcaption figure i ins kbd picture q s samp small source strike \
          tfoot time tt var wbr\
          """
              .split(" "));
  private static final Set<String> GITHUB_ATTRIBUTES =
      Set.of(
          """
          abbr aria-hidden aria-label border cellpadding cellspacing cite clear colspan datetime \
          hreflang hspace media name noshade nowrap role rowspan scope size sizes \
          srcset summary valign value vspace\
          """
              .split(" "));
  private static final Pattern OTHER_SCHEME =
      Pattern.compile("(?!https?:|mailto:|tel:)[a-z][a-z0-9+.-]*:");

  private SafeHtml() {}

  public static void assertHarmless(String html) {
    assertHarmless(html, false);
  }

  /** With {@code allowsHtml}, the elements and attributes that GitHub allows are harmless too. */
  public static void assertHarmless(String html, boolean allowsHtml) {
    for (Element element : Jsoup.parseBodyFragment(html).body().select("body *")) {
      String name = element.tagName();
      require(
          ELEMENTS.contains(name) || (allowsHtml && GITHUB_ELEMENTS.contains(name)),
          "not an allowed element:",
          name);
      element.attributes().forEach(attribute -> assertHarmless(attribute, allowsHtml));
    }
  }

  private static void assertHarmless(Attribute attribute, boolean allowsHtml) {
    String name = attribute.getKey();
    require(
        ATTRIBUTES.contains(name) || (allowsHtml && GITHUB_ATTRIBUTES.contains(name)),
        "not an allowed attribute:",
        attribute);
    require(
        !(name.equals("id") || name.equals("name"))
            || attribute.getValue().startsWith("user-content-"),
        "no prefix:",
        attribute);
    if (name.equals("href") || name.equals("src") || name.equals("cite")) {
      assertAllowedScheme(attribute.getValue(), attribute);
    } else if (name.equals("srcset")) {
      for (String word : attribute.getValue().split("[\\s,]*\\s[\\s,]*|^,+", -1)) {
        assertAllowedScheme(word, attribute);
      }
    }
  }

  private static void assertAllowedScheme(String written, Attribute attribute) {
    // As a browser reads a URL: without whitespace and control chars, in any letter case.
    String url = written.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
    require(!OTHER_SCHEME.matcher(url).lookingAt(), "not an allowed scheme:", attribute);
  }
}
