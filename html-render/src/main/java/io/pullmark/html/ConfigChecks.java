package io.pullmark.html;

import io.pullmark.html.HtmlConfig.RawHtml;
import java.util.Set;

/** Refuses settings that are invalid, or that would undo what safe ones promise. */
final class ConfigChecks {
  private static final Set<String> SCRIPT_SCHEMES = Set.of("javascript", "vbscript", "data");

  private ConfigChecks() {}

  static void check(HtmlConfig.Builder settings) {
    require(
        isWordOf(settings.idPrefix, "-_:."),
        "an id prefix holds only letters, digits and - _ : .",
        settings.idPrefix);
    require(
        settings.defaultLanguage.chars().noneMatch(Character::isWhitespace),
        "the default language is one word",
        settings.defaultLanguage);
    for (int level : settings.headingClasses.keySet()) {
      require(level >= 1 && level <= 6, "a heading's level is from 1 to 6", level);
    }
    for (String scheme : settings.schemes) {
      require(
          !scheme.isEmpty() && isWordOf(scheme, "+-."), "a scheme is a name such as https", scheme);
    }
    for (String host : settings.internalHosts) {
      require(
          !host.isEmpty() && isWordOf(host, "-._"), "a host is a name such as example.com", host);
    }
    settings.attributes.forEach(
        (element, attributes) -> {
          Names.requireElement(element);
          attributes.keySet().forEach(Names::requireAttribute);
        });
    if (settings.safe) {
      checkStillSafe(settings);
    }
  }

  private static void checkStillSafe(HtmlConfig.Builder settings) {
    require(
        settings.rawHtml == RawHtml.ESCAPE || settings.rawHtml == RawHtml.DROP,
        "safe settings escape or drop raw HTML",
        settings.rawHtml);
    require(!settings.idPrefix.isEmpty(), "safe settings need an id prefix", "");
    for (String scheme : settings.schemes) {
      require(
          !SCRIPT_SCHEMES.contains(scheme),
          "safe settings allow no scheme that can run scripts",
          scheme);
    }
  }

  private static boolean isWordOf(String text, String marks) {
    return text.chars()
        .allMatch(c -> (c < 128 && Character.isLetterOrDigit(c)) || marks.indexOf(c) >= 0);
  }

  private static void require(boolean condition, String rule, Object value) {
    if (!condition) {
      throw new IllegalArgumentException(rule + ", not \"" + value + "\"");
    }
  }
}
