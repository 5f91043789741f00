package org.ranok.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.syntax.Statement;
import org.ranok.text.Spelling;

/** Values given from outside for a script's constants, or for the arguments that fix its slice. */
final class Overrides {
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Set<String> settable = new LinkedHashSet<>();

  Overrides(Map<String, Double> given, List<Statement> script) {
    if (given.isEmpty()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Statement statement : script) {
      if (statement instanceof Statement.Named named) {
        names.add(named.name().text());
      }
    }
    given.forEach((name, value) -> values.put(Spelling.inAnyCase(name, names).orElse(name), value));
  }

  /** The value for a constant, unless its definition builds on an earlier one of the same name. */
  @Nullable Double forConstant(Statement.Definition definition) {
    String name = definition.name().text();
    settable.add(name);
    return values.containsKey(name) && !definition.body().names().contains(name)
        ? values.get(name)
        : null;
  }

  /** The value of each argument; refuses any override that has found no use. */
  List<Double> fixedPoint(List<Axis> axes) {
    List<Double> point = new ArrayList<>();
    for (Axis axis : axes) {
      if (point.size() >= 2) {
        settable.add(axis.name());
      }
      point.add(values.getOrDefault(axis.name(), axis.middle()));
    }
    for (String name : values.keySet()) {
      if (!settable.contains(name)) {
        throw Spelling.notAmong(name, settable, "constant or third argument");
      }
    }
    return point;
  }
}
