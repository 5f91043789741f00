package org.ranok.language.compile;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/** Values given from outside for a script's constants, or for the arguments that fix its slice. */
final class Overrides {
  private final Map<String, Double> values;
  private final Set<String> constants = new LinkedHashSet<>();

  Overrides(Map<String, Double> values) {
    this.values = values;
  }

  /** Returns a constant's given value, unless its definition uses an earlier one of its name. */
  @Nullable Double forConstant(Statement.Definition definition, SymbolTable symbols) {
    String name = definition.name().text();
    if (!values.isEmpty()) {
      constants.add(name);
    }
    return values.containsKey(name) && !symbols.buildsOnItself(definition)
        ? values.get(name)
        : null;
  }

  /** Returns the given value of each argument, or else the middle of its range. */
  List<Double> fixedPoint(List<Axis> axes) {
    return axes.stream().map(axis -> values.getOrDefault(axis.name(), axis.middle())).toList();
  }

  /** Returns the values under the script's spelling of their names, which may differ in case. */
  Map<String, Double> respelled(SymbolTable symbols) {
    Map<String, Double> respelled = new LinkedHashMap<>();
    if (!values.isEmpty()) {
      List<String> names =
          symbols.symbols().stream()
              .filter(symbol -> symbol.span().isPresent())
              .map(Symbol::name)
              .toList();
      values.forEach(
          (name, value) -> respelled.put(Spelling.inAnyCase(name, names).orElse(name), value));
    }
    return respelled;
  }

  Map<String, Double> used(List<Axis> axes) {
    Map<String, Double> used = new LinkedHashMap<>(values);
    used.keySet().retainAll(settable(axes));
    return used;
  }

  void refuseUnused(List<Axis> axes) {
    Set<String> settable = settable(axes);
    for (String name : values.keySet()) {
      if (!settable.contains(name)) {
        throw new InputException(
            Message.of(
                "compile.override.unknown", Text.quote(name), Spelling.didYouMean(name, settable)));
      }
    }
  }

  private Set<String> settable(List<Axis> axes) {
    Set<String> names = new LinkedHashSet<>(constants);
    for (Axis axis : axes.subList(2, axes.size())) {
      names.add(axis.name());
    }
    return names;
  }
}
