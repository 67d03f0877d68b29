package io.pullmark.site.template;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Template;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One filling of a template. It takes the place of JMustache's reflection, so a name is a key of a
 * map or an index of a list and nothing else. It also bounds the work, which sections in sections
 * multiply.
 */
final class TemplateRun {
  private static final long MAX_STEPS = 10_000_000;
  private static final long MAX_OWN_LENGTH = 16_000_000;
  private static final int COPIES_OF_THE_DOCUMENT = 4;
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

  private final String text;
  private final String templateName;
  private final NamedFile file;
  private final PageMarkupGuard guard;
  private final Map<String, Object> values;
  private final StringBuilder page = new StringBuilder();
  private long steps;

  TemplateRun(String text, String templateName, NamedFile file, Map<String, Object> values) {
    this.text = text;
    this.templateName = templateName;
    this.file = file;
    this.values = values;
    this.guard = new PageMarkupGuard(values);
  }

  String fill(Template compiled) {
    long document = values.getOrDefault("html", "").toString().length();
    compiled.execute(values, new PageWriter(MAX_OWN_LENGTH + COPIES_OF_THE_DOCUMENT * document));
    return page.toString();
  }

  @Nullable Iterator<?> toIterator(Object value) {
    guard.openSection();
    // Comments run with no call to this class, so a long template pays more for each round.
    long perRound = 1L + text.length() / 1000;
    if (value instanceof List<?> list) {
      spend(1 + list.size() * perRound);
      return list.iterator();
    }
    spend(1);
    return null;
  }

  Object fetch(Object context, String name) {
    steps += 1 + name.length() / 16; // Checked later, as JMustache swallows what is thrown here.
    Object value = null;
    if (context instanceof Map<?, ?> map) {
      value = map.get(name);
    } else if (context instanceof List<?> list && INDEX.matcher(name).matches()) {
      int index = Integer.parseInt(name);
      value = index < list.size() ? list.get(index) : null;
    }
    guard.lookUp(name);
    if (value != null) {
      return value;
    }
    // JMustache would split a name of dots alone into no parts, and crash.
    boolean onlyDots = name.startsWith("..") && name.replace(".", "").isEmpty();
    return onlyDots ? "" : Template.NO_FETCHER_FOUND;
  }

  /** A section formats its value too, to see if it is empty, and then writes none of it. */
  String format(Object value) {
    guard.endLookup();
    String formatted = value.toString();
    spend(value instanceof String ? 1 : formatted.length());
    return formatted;
  }

  String escape(String value) {
    guard.escapeValue();
    return Escapers.HTML.escape(value);
  }

  private DiagnosticException failure(String problem) {
    return Diagnostic.inFile(DiagnosticKind.TEMPLATE, file, "filling " + templateName + problem)
        .toException();
  }

  private void spend(long more) {
    steps += more;
    if (steps > MAX_STEPS) {
      throw failure(" takes more than 10,000,000 steps; nest fewer sections");
    }
  }

  private final class PageWriter extends Writer {
    private final long maxLength;

    PageWriter(long maxLength) {
      this.maxLength = maxLength;
    }

    @Override
    public Writer append(CharSequence offered) {
      CharSequence chars = guard.toWrite(offered);
      spend(1);
      if (page.length() + (long) chars.length() > maxLength) {
        throw failure(" adds more than 16,000,000 characters to the page");
      }
      page.append(chars);
      return this;
    }

    @Override
    public void write(char[] chars, int offset, int length) {
      append(new String(chars, offset, length));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
