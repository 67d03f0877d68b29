package io.pullmark.inline;

import io.pullmark.event.Tag;
import io.pullmark.inline.ExactRuns.Meaning;
import io.pullmark.inline.ExactRuns.Sides;
import io.pullmark.options.Extension;
import io.pullmark.options.InlineScanner;
import io.pullmark.source.Settings;
import io.pullmark.text.Chars;
import io.pullmark.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which chars the inline parser stops at, and what they mean. It is made once per parser and never
 * changes. An extension that is off adds no char, which is why it costs nothing.
 */
public final class InlineSyntax {
  /** A paired delimiter of the user's, such as {@code ++}. */
  public record CustomDelimiter(String delimiter, Tag.Custom tag) {}

  /** A scanner of the user's, which may ask to go before other syntax on its char. */
  public record CustomScanner(char trigger, InlineScanner scanner, boolean first) {}

  private static final String COMMON_MARK = "CommonMark";

  private final Stops markup = new Stops();
  private final Stops markupAndLineEndings;

  /** What each char belongs to, for the message when custom syntax wants it too. */
  private final Map<Character, String> owners = new HashMap<>();

  private String delimiterChars = "*_";
  private final List<DelimiterRule> delimiterRules =
      new ArrayList<>(List.of(Emphasis.ASTERISK, Emphasis.UNDERSCORE));
  private final Map<Character, InlineScanner> scanners = new HashMap<>();
  private final Map<Character, InlineScanner> firstScanners = new HashMap<>();
  private boolean dollars;

  /** Throws {@link IllegalArgumentException} if the custom syntax clashes with any other. */
  public InlineSyntax(
      Settings settings, List<CustomDelimiter> delimiters, List<CustomScanner> scanners) {
    stopAt(Chars.END + "\\`&<[]*_" + ">\""); // The last two matter only for escaping.
    own("\\`&<>![]*_", COMMON_MARK);
    for (Extension extension : settings.extensions()) {
      addExtension(extension, settings);
    }
    for (CustomDelimiter delimiter : delimiters) {
      addCustom(delimiter);
    }
    for (CustomScanner scanner : scanners) {
      addCustom(scanner);
    }
    markupAndLineEndings = markup.with('\n');
  }

  /** Returns the chars that may be markup, of which the END is one. */
  Stops stops(boolean atLineEndings) {
    return atLineEndings ? markupAndLineEndings : markup;
  }

  int delimiterRuleCount() {
    return delimiterRules.size();
  }

  /** Returns the index of the rule for a char, or -1 if it is no delimiter. */
  int delimiterRuleIndex(char c) {
    return delimiterChars.indexOf(c);
  }

  DelimiterRule delimiterRule(int index) {
    return delimiterRules.get(index);
  }

  @Nullable InlineScanner scanner(char trigger) {
    return scanners.isEmpty() ? null : scanners.get(trigger);
  }

  @Nullable InlineScanner firstScanner(char trigger) {
    return firstScanners.isEmpty() ? null : firstScanners.get(trigger);
  }

  Set<Character> firstTriggers() {
    return firstScanners.keySet();
  }

  /** Returns whether dollars belong to maths, and so to no syntax of the user's. */
  boolean hasDollars() {
    return dollars;
  }

  private void addExtension(Extension extension, Settings settings) {
    switch (extension) {
      case STRIKETHROUGH -> {
        addDelimiter("~~", new Tag.Strikethrough(), Sides.TOUCHING, extension);
        if (!settings.has(Extension.SUBSCRIPT)) {
          addDelimiter("~", new Tag.Strikethrough(), Sides.WORD, extension);
        }
      }
      case SUBSCRIPT -> addDelimiter("~", new Tag.Subscript(), Sides.SCRIPT, extension);
      case SUPERSCRIPT -> addDelimiter("^", new Tag.Superscript(), Sides.SCRIPT, extension);
      case HIGHLIGHT -> addDelimiter("==", new Tag.Highlight(), Sides.TOUCHING, extension);
      case MATH, STRICT_MATH -> {
        claim("$", extension);
        dollars = true;
      }
      case SMART_PUNCTUATION -> claim(SmartPunctuation.TRIGGERS, extension);
      case AUTOLINKS -> { // Links are found by looking back from these, so they stay free.
        markup.addPartOfUrl(':');
        markup.addPartOfUrl('.');
        markup.add('@');
      }
      default -> {}
    }
  }

  private void addDelimiter(String delimiter, Tag tag, Sides sides, Extension extension) {
    claim(delimiter, extension);
    runsOf(delimiter.charAt(0)).define(delimiter.length(), new Meaning(Element.of(tag), sides));
  }

  private void addCustom(CustomDelimiter custom) {
    String delimiter = custom.delimiter();
    String name = "the delimiter \"" + delimiter + "\"";
    int length = delimiter.length();
    if (length < 1
        || length > ExactRuns.MAX_LENGTH
        || !delimiter.equals(Strings.repeat(delimiter.substring(0, 1), length))) {
      throw new IllegalArgumentException(
          name + " must be one char, written once, twice or three times");
    }
    requireFree(delimiter.charAt(0), name, "");
    if (!runsOf(delimiter.charAt(0))
        .define(length, new Meaning(Element.of(custom.tag()), Sides.FLANKING))) {
      throw new IllegalArgumentException(name + " was added twice");
    }
    stopAt(delimiter);
  }

  private void addCustom(CustomScanner custom) {
    char trigger = custom.trigger();
    String name = "the scanner for '" + trigger + "'";
    if (custom.first()) {
      requirePunctuation(trigger, name);
    } else {
      requireFree(trigger, name, "; add it with scannerFirst to share the char");
    }
    if ((!custom.first() && delimiterRuleIndex(trigger) >= 0)
        || (custom.first() ? firstScanners : scanners).putIfAbsent(trigger, custom.scanner())
            != null) {
      throw new IllegalArgumentException(name + " clashes with other syntax of yours on that char");
    }
    markup.add(trigger);
  }

  private static void requirePunctuation(char c, String name) {
    if (!Chars.isPunctuation(c)) {
      throw new IllegalArgumentException(name + " must use a punctuation mark or a symbol");
    }
  }

  private void requireFree(char c, String name, String remedy) {
    requirePunctuation(c, name);
    if (owners.containsKey(c)) {
      throw new IllegalArgumentException(
          name + " clashes with " + owners.get(c) + ", which uses '" + c + "'" + remedy);
    }
  }

  private ExactRuns runsOf(char marker) {
    if (delimiterRuleIndex(marker) < 0) {
      delimiterChars += marker;
      delimiterRules.add(new ExactRuns());
    }
    return (ExactRuns) delimiterRule(delimiterRuleIndex(marker));
  }

  private void claim(String chars, Extension extension) {
    stopAt(chars);
    own(chars, extension.name());
  }

  private void stopAt(String chars) {
    for (int i = 0; i < chars.length(); i++) {
      markup.add(chars.charAt(i));
    }
  }

  private void own(String chars, String owner) {
    for (int i = 0; i < chars.length(); i++) {
      owners.put(chars.charAt(i), owner);
    }
  }
}
