package org.ranok.library;

import java.util.Arrays;
import java.util.List;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.text.Message;

/** The shapes and transforms of the plane. All but AT are written in RANOK. */
final class ShapeBuiltins {
  private ShapeBuiltins() {}

  static List<BuiltinEntry> all() {
    List<BuiltinEntry> all = WrittenBuiltins.in("shapes.ranok", BuiltinEntry.Role.PLAIN);
    all.add(
        new BuiltinEntry(
                "AT(w, X, Y [, Z])",
                "w with its arguments replaced by X, Y and any further ones.",
                "AT(x*y, x - 1, 10) is 20",
                ShapeBuiltins::substituted)
            .taking(2, BuiltinEntry.ANY)
            .as(BuiltinEntry.Role.TRANSFORM));
    all.addAll(WrittenBuiltins.in("transforms.ranok", BuiltinEntry.Role.TRANSFORM));
    return all;
  }

  private static Value substituted(Invocation call) {
    int[] arguments = new int[call.count() - 1];
    Arrays.setAll(arguments, k -> call.node(k + 1));
    int axes = call.domain().axes().size();
    if (arguments.length > axes) {
      throw call.error(
          axes + 1, Message.of("library.at.too-many-coordinates", arguments.length, axes));
    }
    return call.real(call.formula(0).rebuild(call.graph, arguments, 0)[0]);
  }
}
