package io.pullmark.site.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import io.pullmark.site.data.DataLimits;
import io.pullmark.site.diagnostic.Diagnostic;
import io.pullmark.site.diagnostic.DiagnosticException;
import io.pullmark.site.diagnostic.DiagnosticKind;
import io.pullmark.site.diagnostic.NamedFile;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a template's mistakes, each with its line, before any page is filled. */
final class TemplateCheck implements Mustache.Visitor {
  private static final Pattern MESSAGE_WITH_LINE = Pattern.compile("(?s)(.*) @ line (\\d+)");

  private final String templateName;
  private final @Nullable NamedFile file;
  private final String text;

  /** How far JMustache has read; later, the end of the last text or name that was visited. */
  private int offset;

  private TemplateCheck(String templateName, @Nullable NamedFile file, String text) {
    this.templateName = templateName;
    this.file = file;
    this.text = text;
  }

  static void run(String templateName, @Nullable NamedFile file, String text) {
    TemplateCheck check = new TemplateCheck(templateName, file, text);
    Template template = check.compile();
    check.offset = 0;
    template.visit(check);
  }

  private Template compile() {
    StringReader counting =
        new StringReader(text) {
          @Override
          public int read() {
            return offset < text.length() ? text.charAt(offset++) : -1;
          }
        };
    try {
      return Mustache.compiler().compile(counting);
    } catch (MustacheException e) {
      String message = String.valueOf(e.getMessage());
      Matcher parts = MESSAGE_WITH_LINE.matcher(message);
      throw parts.matches()
          ? failure(Integer.parseInt(parts.group(2)), parts.group(1))
          : failure(message);
    } catch (IndexOutOfBoundsException e) {
      throw failure("a tag is empty"); // JMustache reads a tag's first char without looking.
    }
  }

  @Override
  public void visitText(String literal) {
    pass(literal);
  }

  @Override
  public void visitVariable(String name) {
    pass(name);
  }

  @Override
  public boolean visitInclude(String name) {
    pass(name);
    throw failure("partials aren't supported: {{>" + name + "}}");
  }

  @Override
  public boolean visitParent(String name) {
    pass(name);
    throw failure("partials aren't supported: {{<" + name + "}}");
  }

  @Override
  public boolean visitBlock(String name) {
    return visitSection(name);
  }

  @Override
  public boolean visitInvertedSection(String name) {
    return visitSection(name);
  }

  /**
   * JMustache recurses at each section, and tells no one where a section ends. Its frames on the
   * stack are the only exact measure of the depth.
   */
  @Override
  public boolean visitSection(String name) {
    pass(name);
    long depth =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .takeWhile(type -> !type.equals(Template.class.getName()))
                        .filter(type -> type.startsWith(Mustache.class.getName()))
                        .count());
    if (depth > DataLimits.MAX_DEPTH) {
      throw failure("sections are nested more than " + DataLimits.MAX_DEPTH + " levels deep");
    }
    return true;
  }

  /** Texts and names are visited in the order in which they are written. */
  private void pass(String written) {
    int at = text.indexOf(written, offset);
    offset = at < 0 ? offset : at + written.length();
  }

  private DiagnosticException failure(String cause) {
    return failure(DataLimits.lineAt(text, Math.max(0, offset - 1)), cause);
  }

  private DiagnosticException failure(int line, String cause) {
    String place = templateName + ":" + line + ": ";
    String message = "not a valid template: " + cause;
    return new Diagnostic(DiagnosticKind.TEMPLATE, file, line, 0, place, message, null)
        .toException();
  }
}
