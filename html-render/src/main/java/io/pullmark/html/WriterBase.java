package io.pullmark.html;

/** The helpers that an {@link HtmlWriter} and its subclasses write with. */
@SuppressWarnings(
    "NullAway.Init") // A subclass's constructor has no arguments, so attach() sets up.
abstract class WriterBase {
  final HtmlState state = new HtmlState();

  private HtmlConfig config;
  HtmlConfig.Builder settings;
  Output out;
  Markup markup;
  Attributes attributes;

  private boolean attached;

  final void attach(HtmlConfig config, Output out) {
    if (attached) {
      throw new IllegalStateException(
          "a writer serves one document; make withWriter's supplier create a new one each time");
    }
    this.attached = true;
    this.out = out;
    this.config = config;
    this.settings = config.settings;
    this.markup = new Markup(out, state, settings);
    this.attributes = new Attributes(markup, settings, state.ids);
  }

  /** {@return the renderer's settings} */
  protected final HtmlConfig config() {
    return config;
  }

  /** {@return where the writer is in the document} */
  protected final HtmlState state() {
    return state;
  }

  /**
   * Writes text, escaped so that it stays text, in an element or in a double-quoted attribute.
   *
   * @param text any text
   */
  protected final void write(String text) {
    out.writeEscaped(text);
  }

  /**
   * Writes HTML as it is.
   *
   * @param html markup of your own; never text from the document
   */
  protected final void writeRaw(String html) {
    out.write(html);
  }

  /** Starts a new line, unless the output is compact or at the start of one. */
  protected final void line() {
    markup.line();
  }

  /**
   * Adds an attribute to the next start tag or void tag that is written for the current event.
   * Values of {@code class} and {@code rel} add up. For another name the first value stays, so
   * yours replaces the one that {@code super} would write.
   *
   * @param name the name
   * @param value any text; it is escaped
   * @throws IllegalArgumentException if HTML doesn't allow the name
   */
  protected final void attribute(String name, String value) {
    markup.attribute(Names.requireAttribute(name), value);
  }

  /**
   * Adds an {@link #attribute} whose value is a URL, treated as a link's destination is:
   * percent-encoded, with the id prefix if it starts with {@code #}, and left out if its scheme
   * isn't allowed.
   *
   * @param name the name, such as {@code href}
   * @param url the URL
   */
  protected final void urlAttribute(String name, String url) {
    attributes.url(Names.requireAttribute(name), url);
  }

  /**
   * Writes a start tag, with the attributes that were added for it.
   *
   * @param element the name of the element
   * @throws IllegalArgumentException if HTML doesn't allow the name
   */
  protected final void startTag(String element) {
    markup.startTag(Names.requireElement(element));
  }

  /**
   * Writes an end tag.
   *
   * @param element the name of the element
   * @throws IllegalArgumentException if HTML doesn't allow the name
   */
  protected final void endTag(String element) {
    markup.endTag(Names.requireElement(element));
  }

  /**
   * Writes the tag of an element without content, such as {@code hr}, with its attributes.
   *
   * @param element the name of the element
   * @throws IllegalArgumentException if HTML doesn't allow the name
   */
  protected final void voidTag(String element) {
    markup.voidTag(Names.requireElement(element));
  }
}
