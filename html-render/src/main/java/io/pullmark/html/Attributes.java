package io.pullmark.html;

import io.pullmark.event.LinkAttributes;
import io.pullmark.event.Tag;
import io.pullmark.html.HtmlConfig.TableAlignment;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the attributes of the standard elements, under the settings. */
final class Attributes {
  /** All that a stranger's heading may have beside its id and classes. */
  private static final Set<String> HARMLESS = Set.of("lang", "dir", "title");

  private static final Set<String> HARMLESS_ON_LINKS =
      Set.of("class", "width", "height", "align", "loading");

  private static final Set<String> HOLD_URLS =
      Set.of(
          "href",
          "src",
          "cite",
          "action",
          "formaction",
          "poster",
          "data",
          "background",
          "xlink:href");

  private final Markup markup;
  private final HtmlConfig.Builder settings;
  private final ElementIds ids;

  /** The info string of the last code block, and its class. A document's are mostly alike. */
  private @Nullable String lastInfo;

  private String lastCodeClass = "";

  Attributes(Markup markup, HtmlConfig.Builder settings, ElementIds ids) {
    this.ids = ids;
    this.markup = markup;
    this.settings = settings;
  }

  void ifPresent(String name, String value) {
    if (!value.isEmpty()) {
      markup.attribute(name, value);
    }
  }

  void id(String id) {
    if (!id.isEmpty()) {
      markup.attribute("id", settings.idPrefix.concat(id));
    }
  }

  private void headingId(String wanted) {
    if (!wanted.isEmpty()) {
      id(ids.ofHeading(wanted));
    }
  }

  void url(String name, String url) {
    String allowed = UrlPolicy.apply(url, settings, ids);
    if (allowed != null) {
      markup.attribute(name, allowed);
    }
  }

  void ofCode(Tag.CodeBlock code) {
    if (!code.info().equals(lastInfo)) {
      String language = languageOf(code);
      lastInfo = code.info();
      lastCodeClass = language.isEmpty() ? "" : "language-".concat(language);
    }
    ifPresent("class", lastCodeClass);
  }

  String languageOf(Tag.CodeBlock code) {
    String language = code.language();
    return language.isEmpty() ? settings.defaultLanguage : language;
  }

  void ofLink(Tag.Link link) {
    url("href", link.destination());
    ifPresent("title", link.title());
    ofDestination(link.destination());
  }

  private void ofDestination(String url) {
    if ((settings.nofollow || settings.newTab) && UrlPolicy.isExternal(url, settings)) {
      ifPresent("rel", settings.nofollow ? "nofollow" : "");
      if (settings.newTab) {
        markup.attribute("rel", "noopener noreferrer");
        markup.attribute("target", "_blank");
      }
    }
  }

  /** These names come from the document, so a bad one is left out and is no error. */
  void ofHeading(Tag.Heading heading) {
    headingId(heading.id());
    if (!settings.headingClasses.isEmpty()) {
      ifPresent("class", settings.headingClasses.getOrDefault(heading.level(), ""));
    }
    if (!heading.classes().isEmpty()) {
      markup.attribute("class", String.join(" ", heading.classes()));
    }
    for (Map.Entry<String, String> attribute : heading.attributes().entrySet()) {
      String name = attribute.getKey();
      if (name.equalsIgnoreCase("id")) {
        headingId(attribute.getValue());
      } else if (settings.safe ? HARMLESS.contains(name) : Names.isAttribute(name)) {
        markup.attribute(name, attribute.getValue());
      }
    }
  }

  /** Adds those that the document wrote after a link or an image. */
  void written(@Nullable LinkAttributes list) {
    if (list == null) {
      return;
    }
    for (Map.Entry<String, String> attribute : list.attributes().entrySet()) {
      String name = attribute.getKey().toLowerCase(Locale.ROOT);
      if (name.equals("id")) {
        headingId(attribute.getValue());
      } else if (settings.safe
          ? HARMLESS.contains(name) || HARMLESS_ON_LINKS.contains(name)
          : Names.isAttribute(name) && !HOLD_URLS.contains(name)) {
        markup.attribute(name, attribute.getValue());
      }
    }
  }

  /** The names come from a program, but the values may come from the document. */
  void ofCustom(Tag.Custom custom) {
    boolean anchor = custom.element().equalsIgnoreCase("a");
    for (Map.Entry<String, String> attribute : custom.attributes().entrySet()) {
      String name = Names.requireAttribute(attribute.getKey());
      String lower = name.toLowerCase(Locale.ROOT);
      if (lower.equals("id")) {
        ids.claim(attribute.getValue());
        id(attribute.getValue());
      } else if (lower.equals("name") && anchor) {
        ids.claim(attribute.getValue());
        markup.attribute(name, settings.idPrefix.concat(attribute.getValue()));
      } else if (lower.equals("srcset")) {
        ifPresent(name, SourceSets.allowed(attribute.getValue(), settings, ids));
      } else if (lower.equals("href") && anchor) {
        url(name, attribute.getValue());
        ofDestination(attribute.getValue());
      } else if (HOLD_URLS.contains(lower)) {
        url(name, attribute.getValue());
      } else if (!settings.safe || !canRunOrRestyle(lower)) {
        markup.attribute(name, attribute.getValue());
      }
    }
  }

  void ofCell(Tag.TableCell cell) {
    if (cell.alignment() != Tag.Alignment.NONE) {
      String side = cell.alignment().name().toLowerCase(Locale.ROOT);
      boolean style = settings.tableAlignment == TableAlignment.STYLE;
      markup.attribute(style ? "style" : "align", style ? "text-align: ".concat(side) : side);
    }
  }

  private static boolean canRunOrRestyle(String name) {
    return name.startsWith("on") || name.equals("style") || name.equals("srcdoc");
  }
}
