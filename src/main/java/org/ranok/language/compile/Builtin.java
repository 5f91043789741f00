package org.ranok.language.compile;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ranok.engine.graph.Op;

/** What the compiler knows of a built-in name. A {@link Library} supplies these. */
public interface Builtin {
  String name();

  /** Returns how a call is written, such as {@code CIRCLE(cx, cy, r)}. */
  String signature();

  /** Returns the value of a constant such as PI, and nothing for a function. */
  OptionalDouble constant();

  /** Tells whether a call may have this number of arguments. */
  boolean takes(int count);

  /** Tells whether it reads the third argument, which a script of the plane lacks. */
  boolean needsSpace();

  /** Tells whether it evaluates its arguments itself, because it binds a name that they use. */
  boolean readsOwnArguments();

  /** Returns the operation that combines the iterations of a FOR loop, if it takes such a loop. */
  Optional<Op> fold(double alpha);

  /** Builds the value of a call in the graph. */
  Value evaluate(Invocation call);

  default boolean isConstant() {
    return constant().isPresent();
  }
}
