package org.ranok.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A part of a generated script, kept as a tree so that it can be shrunk.
 *
 * @param template its text, in which {@code #0} stands for the first part, and so on
 * @param isNamed whether the script defines it under a name and then uses that name
 */
record Expression(Kind kind, String template, List<Expression> parts, boolean isNamed) {
  private static final Pattern HOLE = Pattern.compile("#(\\d+)");

  /** What may stand in its place. */
  enum Kind {
    FUNCTION,
    CURVE,
    NUMBER,
    /** A piece of syntax that only fits where it is, such as a boundary condition. */
    FIXED_TEXT
  }

  static Expression function(String template, Expression... parts) {
    return new Expression(Kind.FUNCTION, template, List.of(parts), false);
  }

  static Expression number(String text) {
    return new Expression(Kind.NUMBER, text, List.of(), false);
  }

  Expression named() {
    return new Expression(kind, template, parts, true);
  }

  Expression withPart(int index, Expression part) {
    List<Expression> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Expression(kind, template, changed, isNamed);
  }

  /** Its text, given the text of each part. */
  String text(Function<Expression, String> textOfPart) {
    return HOLE.matcher(template)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    textOfPart.apply(parts.get(Integer.parseInt(hole.group(1))))));
  }

  /** All that it contains, at any depth. */
  Stream<Expression> descendants() {
    return parts.stream().flatMap(part -> Stream.concat(Stream.of(part), part.descendants()));
  }
}
