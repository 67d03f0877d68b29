package io.pullmark.convert.syntax;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Spells <code>{#id .class name=value}</code>. Nothing in a list can be escaped. */
public final class AttributeListSpelling {
  private static final String WORD = "[^.\\s\"'<>`{}\\\\][^\\s\"'<>`{}\\\\]*+";
  private static final Pattern ONE_WORD = Pattern.compile(WORD);
  private static final Pattern WORDS = Pattern.compile(WORD + "(?: " + WORD + ")*+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_:.-]*+");
  private static final Pattern QUOTABLE = Pattern.compile("[^{}\\\\\r\n\"]*+|[^{}\\\\\r\n']*+");

  private AttributeListSpelling() {}

  /** Returns the list of those attributes that one can hold, or nothing if there are none. */
  public static String of(Map<String, String> attributes) {
    StringJoiner list = new StringJoiner(" ", "{", "}").setEmptyValue("");
    attributes.forEach(
        (name, value) -> {
          if (name.equals("id") && ONE_WORD.matcher(value).matches()) {
            list.add("#" + value);
          } else if (name.equals("class") && WORDS.matcher(value).matches()) {
            list.add("." + value.replace(" ", " ."));
          } else if (NAME.matcher(name).matches() && QUOTABLE.matcher(value).matches()) {
            String quote =
                ONE_WORD.matcher(value).matches() ? "" : value.contains("\"") ? "'" : "\"";
            list.add(name + "=" + quote + value + quote);
          }
        });
    return list.toString();
  }
}
