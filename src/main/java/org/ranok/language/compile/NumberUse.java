package org.ranok.language.compile;

import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/**
 * A place where a formula must be a number, for the error if it is not.
 *
 * @param hint what to do if it depends on an argument
 */
public record NumberUse(Message what, @Nullable Message hint) {
  static final NumberUse RANGE = of(Message.of("compile.subject.range"));
  static final NumberUse LOOP_BOUND = of(Message.of("compile.subject.loop-bound"));

  static NumberUse argumentOf(String builtin) {
    return of(Message.of("compile.subject.argument", builtin));
  }

  static NumberUse valueOf(Statement.Keyword setting) {
    return of(Message.of("compile.subject.setting", setting));
  }

  static NumberUse constant(String name) {
    return new NumberUse(
        Message.of("compile.subject.constant", Text.quote(name)),
        Message.of("compile.number.not-constant-hint"));
  }

  public static NumberUse of(Message what) {
    return new NumberUse(what, null);
  }
}
