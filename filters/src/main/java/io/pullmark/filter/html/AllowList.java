package io.pullmark.filter.html;

import static io.pullmark.filter.html.ElementKinds.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The elements that may pass, and the attributes of each. Immutable. */
public final class AllowList {
  private static final String ANY = "*";
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** These run or embed code, act on the page, or have parsing rules that we don't follow. */
  private static final Set<String> NEVER_ELEMENTS =
      names(
          "applet base basefont bgsound body button col colgroup dialog embed fencedframe form"
              + " frame frameset head html iframe image input keygen link listing marquee math meta"
              + " nobr noembed noframes noscript object optgroup option param plaintext portal rb"
              + " rtc script select style svg template textarea title xmp");

  /** These hold code or styles, act on the page, or hold URLs that the renderer doesn't judge. */
  private static final Set<String> NEVER_ATTRIBUTES =
      names("attributionsrc dynsrc form imagesrcset is longdesc lowsrc ping srcdoc style usemap");

  public static final AllowList GITHUB = gitHub();

  private final Map<String, Set<String>> attributesByElement;

  private AllowList(Map<String, Set<String>> attributesByElement) {
    this.attributesByElement = attributesByElement;
  }

  private static AllowList gitHub() {
    Map<String, Set<String>> list = new HashMap<>();
    for (String element :
        names(
            "abbr b bdo br caption cite code dd details dfn div dl dt em figcaption figure h1 h2 h3"
                + " h4 h5 h6 hr i kbd li mark ol p picture pre rp rt ruby s samp small span strike"
                + " strong sub summary sup table tbody td tfoot th thead time tr tt ul var wbr")) {
      list.put(element, Set.of());
    }
    for (String element : names("blockquote del ins q")) {
      list.put(element, names("cite"));
    }
    list.put("a", names("href hreflang name"));
    list.put("img", names("src srcset sizes loading"));
    list.put("source", names("srcset sizes media"));
    list.put(
        ANY,
        names(
            "abbr align alt aria-hidden aria-label border cellpadding cellspacing clear colspan"
                + " datetime dir height hspace id lang noshade nowrap open role rowspan scope size"
                + " start summary title type valign value vspace width"));
    return new AllowList(list);
  }

  public AllowList with(String element, String... attributes) {
    String name = element.equals(ANY) ? ANY : checked(element, "element");
    if (NEVER_ELEMENTS.contains(name)) {
      throw new IllegalArgumentException("the element \"" + element + "\" can't be made safe");
    }
    Set<String> own = new HashSet<>(attributesOf(name));
    for (String written : attributes) {
      String attribute = checked(written, "attribute");
      // A name on other elements becomes a property of the document, and can hide its methods.
      if (attribute.startsWith("on")
          || NEVER_ATTRIBUTES.contains(attribute)
          || (attribute.equals("name") && !name.equals("a"))) {
        throw new IllegalArgumentException("the attribute \"" + written + "\" can't be made safe");
      }
      own.add(attribute);
    }
    Map<String, Set<String>> list = new HashMap<>(attributesByElement);
    list.put(name, own);
    return new AllowList(list);
  }

  public AllowList withoutElement(String element) {
    Map<String, Set<String>> list = new HashMap<>(attributesByElement);
    list.remove(checked(element, "element"));
    return new AllowList(list);
  }

  public AllowList withoutAttribute(String attribute) {
    String name = checked(attribute, "attribute");
    Map<String, Set<String>> list = new HashMap<>();
    for (String element : attributesByElement.keySet()) {
      Set<String> own = new HashSet<>(attributesOf(element));
      own.remove(name);
      list.put(element, own);
    }
    return new AllowList(list);
  }

  boolean allows(String element) {
    return attributesByElement.containsKey(element);
  }

  Map<String, String> allowedAttributes(HtmlTag tag) {
    Map<String, String> kept = new LinkedHashMap<>(tag.attributes());
    Set<String> own = attributesOf(tag.name());
    kept.keySet().removeIf(name -> !own.contains(name) && !attributesOf(ANY).contains(name));
    return kept;
  }

  private Set<String> attributesOf(String element) {
    return attributesByElement.getOrDefault(element, Set.of());
  }

  private static String checked(String name, String kind) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!NAME.matcher(lower).matches()) {
      throw new IllegalArgumentException("not the name of an HTML " + kind + ": \"" + name + "\"");
    }
    return lower;
  }
}
