package io.pullmark.html;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an {@link HtmlRenderer} writes. Start from {@link #standard()} or {@link #safe()}, and change
 * what you need with {@link #toBuilder()}. Immutable.
 */
public final class HtmlConfig {
  /** What becomes of raw HTML in the document. */
  public enum RawHtml {
    /** It is written as it is. */
    PASS,
    /** It is shown as text. */
    ESCAPE,
    /** It is left out. */
    DROP,
    /** It passes, but for the nine tags of GFM's tag filter. That does not make it safe. */
    FILTER
  }

  /** How the alignment of a table's cell is written. */
  public enum TableAlignment {
    /** {@code style="text-align: left"}. */
    STYLE,
    /** {@code align="left"}. */
    ATTRIBUTE
  }

  private static final HtmlConfig STANDARD = builder().build();

  private static final HtmlConfig SAFE =
      builder()
          .safe(true)
          .rawHtml(RawHtml.ESCAPE)
          .idPrefix("user-content-")
          .tableAlignment(TableAlignment.ATTRIBUTE)
          .build();

  /** A private copy, which never changes. */
  final Builder settings;

  private HtmlConfig(Builder settings) {
    this.settings = settings;
  }

  /** {@return the settings that give the HTML of the CommonMark spec} */
  public static HtmlConfig standard() {
    return STANDARD;
  }

  /**
   * {@return the settings for text from strangers} Raw HTML is shown as text. A URL is written only
   * if it is relative or its scheme is allowed. A heading keeps only its id, classes, {@code lang},
   * {@code dir} and {@code title}. Ids start with {@code user-content-}, and no style is written.
   */
  public static HtmlConfig safe() {
    return SAFE;
  }

  /** {@return a builder that starts as {@link #standard()}} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts with these settings} One from {@link #safe()} stays safe. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  /** {@return whether this is {@link #safe()}, or was built from it} */
  public boolean isSafe() {
    return settings.safe;
  }

  /** {@return what is put before every id} A writer that makes ids or links to them needs it. */
  public String idPrefix() {
    return settings.idPrefix;
  }

  /** Collects the settings of an {@link HtmlConfig}, which {@link #build} checks. */
  public static final class Builder {
    boolean safe;
    RawHtml rawHtml = RawHtml.PASS;
    Set<String> schemes = Set.of("http", "https", "mailto", "tel");
    boolean schemesChosen;
    boolean softBreaksAsHard;
    boolean xhtml = true;
    boolean compact;
    String idPrefix = "";
    final Map<Integer, String> headingClasses = new HashMap<>();
    boolean nofollow;
    boolean newTab;
    Set<String> internalHosts = Set.of();
    String defaultLanguage = "";
    boolean lineNumbers;
    @Nullable Highlighter highlighter;
    final Map<String, Map<String, String>> attributes = new HashMap<>();
    TableAlignment tableAlignment = TableAlignment.STYLE;
    boolean sourceSpans;

    private Builder() {}

    private Builder(Builder other) {
      safe = other.safe;
      rawHtml = other.rawHtml;
      schemes = other.schemes;
      schemesChosen = other.schemesChosen;
      softBreaksAsHard = other.softBreaksAsHard;
      xhtml = other.xhtml;
      compact = other.compact;
      idPrefix = other.idPrefix;
      headingClasses.putAll(other.headingClasses);
      nofollow = other.nofollow;
      newTab = other.newTab;
      internalHosts = other.internalHosts;
      defaultLanguage = other.defaultLanguage;
      lineNumbers = other.lineNumbers;
      highlighter = other.highlighter;
      other.attributes.forEach(
          (element, values) -> attributes.put(element, new LinkedHashMap<>(values)));
      tableAlignment = other.tableAlignment;
      sourceSpans = other.sourceSpans;
    }

    private Builder safe(boolean enabled) {
      safe = enabled;
      return this;
    }

    /** Sets what becomes of raw HTML. Safe settings allow only {@code ESCAPE} and {@code DROP}. */
    public Builder rawHtml(RawHtml mode) {
      rawHtml = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Writes only URLs that are relative or have one of these schemes. Standard settings allow any,
     * and safe ones {@code http}, {@code https}, {@code mailto} and {@code tel}.
     */
    public Builder allowedSchemes(String... schemes) {
      this.schemes = lowerCased(schemes);
      schemesChosen = true;
      return this;
    }

    /** Sets whether a line ending within a paragraph becomes {@code <br>}. */
    public Builder softBreaksAsHard(boolean enabled) {
      softBreaksAsHard = enabled;
      return this;
    }

    /** Sets whether void tags end in a slash, {@code <br />}, as they do by default. */
    public Builder xhtml(boolean enabled) {
      xhtml = enabled;
      return this;
    }

    /** Sets whether the line breaks between tags are left out. */
    public Builder compact(boolean enabled) {
      compact = enabled;
      return this;
    }

    /** Puts a prefix before the id of each heading and footnote, and in links to {@code #id}. */
    public Builder idPrefix(String prefix) {
      idPrefix = Objects.requireNonNull(prefix, "prefix");
      return this;
    }

    /** Gives the headings of a level, from 1 to 6, a class. */
    public Builder headingClass(int level, String cssClass) {
      headingClasses.put(level, Objects.requireNonNull(cssClass, "cssClass"));
      return this;
    }

    /** Sets whether links to other sites get {@code rel="nofollow"}. */
    public Builder nofollow(boolean enabled) {
      nofollow = enabled;
      return this;
    }

    /** Sets whether links to other sites open in a new tab, with {@code noopener noreferrer}. */
    public Builder newTab(boolean enabled) {
      newTab = enabled;
      return this;
    }

    /** Names the hosts that {@link #nofollow} and {@link #newTab} don't count as other sites. */
    public Builder internalHosts(String... hosts) {
      internalHosts = lowerCased(hosts);
      return this;
    }

    /** Sets the language of code blocks that name none. */
    public Builder defaultLanguage(String language) {
      defaultLanguage = Objects.requireNonNull(language, "language");
      return this;
    }

    /**
     * Sets whether each line of code is a {@code span} of class {@code line} with {@code
     * data-line}.
     */
    public Builder lineNumbers(boolean enabled) {
      lineNumbers = enabled;
      return this;
    }

    /** Sets who colours code blocks. */
    public Builder highlighter(Highlighter highlighter) {
      this.highlighter = Objects.requireNonNull(highlighter, "highlighter");
      return this;
    }

    /** Gives every element of a name an attribute. A class adds to the element's own. */
    public Builder attribute(String element, String name, String value) {
      attributes
          .computeIfAbsent(element.toLowerCase(Locale.ROOT), unused -> new LinkedHashMap<>())
          .put(name.toLowerCase(Locale.ROOT), Objects.requireNonNull(value, "value"));
      return this;
    }

    /** Sets how the alignment of table cells is written. */
    public Builder tableAlignment(TableAlignment form) {
      tableAlignment = Objects.requireNonNull(form, "form");
      return this;
    }

    /**
     * Sets whether elements get {@code data-source-start} and {@code data-source-end}, the offsets
     * of their span. The parser must have spans on.
     */
    public Builder sourceSpans(boolean enabled) {
      sourceSpans = enabled;
      return this;
    }

    /**
     * {@return the settings}
     *
     * @throws IllegalArgumentException if one is invalid, or would make safe settings unsafe
     */
    public HtmlConfig build() {
      Builder copy = new Builder(this);
      ConfigChecks.check(copy);
      return new HtmlConfig(copy);
    }

    private static Set<String> lowerCased(String... names) {
      return Stream.of(names)
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());
    }
  }
}
