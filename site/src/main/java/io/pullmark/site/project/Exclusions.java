package io.pullmark.site.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Patterns for files that are no part of a site, written as in {@code .gitignore}. */
public final class Exclusions {
  private record Rule(List<String> parts, boolean foldersOnly, boolean keeps) {}

  private final List<Rule> rules = new ArrayList<>();

  public Exclusions(List<String> patterns) {
    for (String written : patterns) {
      String pattern = written.strip();
      if (!pattern.isEmpty() && !pattern.startsWith("#")) {
        boolean keeps = pattern.startsWith("!");
        boolean foldersOnly = pattern.endsWith("/");
        String path = pattern.replaceAll("^!|/$", "");
        String anchored = path.contains("/") ? path.replaceFirst("^\\.?/", "") : "**/" + path;
        rules.add(new Rule(List.of(anchored.split("/", -1)), foldersOnly, keeps));
      }
    }
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Tells whether a file or folder is left out. The last pattern that matches decides. */
  public boolean excludes(String name, boolean folder) {
    List<String> parts = List.of(name.split("/", -1));
    boolean excluded = false;
    for (Rule rule : rules) {
      if ((folder || !rule.foldersOnly())
          && matches(rule.parts(), parts, "**", Exclusions::matchesName)) {
        excluded = !rule.keeps();
      }
    }
    return excluded;
  }

  private static boolean matchesName(String pattern, String name) {
    return matches(
        chars(pattern), chars(name), "*", (one, other) -> one.equals("?") || one.equals(other));
  }

  private static List<String> chars(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  /** Goes back only to the last wildcard, so no pattern takes more than quadratic time. */
  private static boolean matches(
      List<String> pattern, List<String> name, String wildcard, BiPredicate<String, String> same) {
    int at = 0;
    int lastWildcard = -1;
    int resume = 0;
    for (int i = 0; i < name.size(); ) {
      if (at < pattern.size() && pattern.get(at).equals(wildcard)) {
        lastWildcard = at++;
        resume = i;
      } else if (at < pattern.size() && same.test(pattern.get(at), name.get(i))) {
        at++;
        i++;
      } else if (lastWildcard >= 0) {
        at = lastWildcard + 1;
        i = ++resume;
      } else {
        return false;
      }
    }
    return pattern.subList(at, pattern.size()).stream().allMatch(wildcard::equals);
  }
}
