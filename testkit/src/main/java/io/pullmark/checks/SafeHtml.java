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
          data-line data-source-start data-source-end\
          """
              .split(" "));

  private static final Pattern OTHER_SCHEME =
      Pattern.compile("(?!https?:|mailto:|tel:)[a-z][a-z0-9+.-]*:");

  private SafeHtml() {}

  public static void assertHarmless(String html) {
    for (Element element : Jsoup.parseBodyFragment(html).body().select("body *")) {
      require(ELEMENTS.contains(element.tagName()), "not an allowed element:", element.tagName());
      element.attributes().forEach(SafeHtml::assertHarmless);
    }
  }

  private static void assertHarmless(Attribute attribute) {
    String name = attribute.getKey();
    require(ATTRIBUTES.contains(name), "not an allowed attribute:", attribute);
    require(
        !name.equals("id") || attribute.getValue().startsWith("user-content-"),
        "no prefix:",
        attribute);
    if (name.equals("href") || name.equals("src")) {
      // As a browser reads a URL: without whitespace and control chars, in any letter case.
      String url = attribute.getValue().replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
      require(!OTHER_SCHEME.matcher(url).lookingAt(), "not an allowed scheme:", attribute);
    }
  }
}
