package org.ranok.support.text;

import java.util.List;

/**
 * Fills in a pattern of ICU's message format, of which it knows two forms: <code>{0}</code> and
 * <code>{0, plural, one {# line} other {# lines}}</code>. ICU4J itself would treble the jar, and
 * the JDK's MessageFormat has no plural rules.
 */
final class MessagePattern {
  private MessagePattern() {}

  static String format(String pattern, List<Object> arguments) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', done)) {
      int close = closingBrace(pattern, open);
      int comma = pattern.indexOf(',', open);
      boolean isPlural = comma >= 0 && comma < close;
      Object argument =
          arguments.get(Integer.parseInt(pattern.substring(open + 1, isPlural ? comma : close)));
      text.append(pattern, done, open);
      if (isPlural) {
        long count = ((Number) argument).longValue();
        text.append(plural(pattern.substring(comma, close), count, arguments));
      } else {
        text.append(argument);
      }
      done = close + 1;
    }
    return text.append(pattern, done, pattern.length()).toString();
  }

  private static String plural(String forms, long count, List<Object> arguments) {
    int open =
        forms.indexOf('{', forms.indexOf(" " + Language.current().pluralCategory(count) + " {"));
    return format(
        forms.substring(open + 1, closingBrace(forms, open)).replace("#", Numbers.count(count)),
        arguments);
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
