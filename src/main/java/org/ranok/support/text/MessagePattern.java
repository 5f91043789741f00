package org.ranok.support.text;

import java.util.List;
import java.util.Locale;

/**
 * Fills in a pattern of ICU's message format, of which it knows three forms: <code>{0}</code>,
 * <code>{0, plural, one {# line} other {# lines}}</code> and <code>
 * {frontend, select, studio {…} other {…}}</code>, which chooses by the {@link FrontEnd}. ICU4J
 * itself would treble the jar, and the JDK's MessageFormat has no plural rules.
 */
final class MessagePattern {
  private MessagePattern() {}

  static String format(String pattern, List<Object> arguments) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', done)) {
      int close = closingBrace(pattern, open);
      text.append(pattern, done, open).append(field(pattern.substring(open + 1, close), arguments));
      done = close + 1;
    }
    return text.append(pattern, done, pattern.length()).toString();
  }

  private static Object field(String field, List<Object> arguments) {
    int comma = field.indexOf(',');
    if (comma < 0) {
      return arguments.get(Integer.parseInt(field));
    }
    if (field.startsWith("frontend")) {
      return format(branch(field, FrontEnd.current().name().toLowerCase(Locale.ROOT)), arguments);
    }
    long count = ((Number) arguments.get(Integer.parseInt(field.substring(0, comma)))).longValue();
    return format(
        branch(field, Language.current().pluralCategory(count)).replace("#", Numbers.count(count)),
        arguments);
  }

  /** Returns the text in braces that follows a word, or else the last such text. */
  private static String branch(String field, String word) {
    int open = field.indexOf('{');
    int close = closingBrace(field, open);
    while (!field.startsWith(" " + word + " ", open - word.length() - 2)
        && field.indexOf('{', close) >= 0) {
      open = field.indexOf('{', close);
      close = closingBrace(field, open);
    }
    return field.substring(open + 1, close);
  }

  private static int closingBrace(String pattern, int open) {
    int depth = 0;
    for (int i = open; ; i++) {
      depth += pattern.charAt(i) == '{' ? 1 : pattern.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
  }
}
