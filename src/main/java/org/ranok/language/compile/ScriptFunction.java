package org.ranok.language.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Field;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * One function of a compiled script: its result, or a definition that was chosen by name. It has no
 * rectangle, size or view.
 */
public final class ScriptFunction {
  private final Program program;
  private final int node;
  private final Optional<String> name;
  private final ModelFunction model;

  ScriptFunction(Program program, int node, Optional<String> name, double[] fixed) {
    this(program, node, name, new ModelFunction(new Formula(program.graph(), node), fixed));
  }

  private ScriptFunction(Program program, int node, Optional<String> name, ModelFunction model) {
    this.program = program;
    this.node = node;
    this.name = name;
    this.model = model;
  }

  public Program program() {
    return program;
  }

  public List<Axis> axes() {
    return program.axes();
  }

  /** Returns the function as the engine evaluates it. */
  public ModelFunction model() {
    return model;
  }

  /** Tells whether it depends on no argument. */
  public boolean isConstant() {
    return program.graph().dependencies(node) == 0;
  }

  public boolean dependsOnThirdArgument() {
    return (program.graph().dependencies(node) >> 2 & 1) != 0;
  }

  public boolean isSameAs(ScriptFunction other) {
    return node == other.node;
  }

  /** Returns the same function with its third argument fixed at this value. */
  public ScriptFunction slicedAt(double value) {
    program.thirdAxis();
    if (!Double.isFinite(value)) {
      throw new InputException(Message.of("compile.slice.not-finite"));
    }
    double[] point = model.point();
    point[2] = value;
    return new ScriptFunction(program, node, name, new ModelFunction(model.formula(), point));
  }

  /** Returns the same function with {@link Field#withFinerArcs} applied to each of its fields. */
  public ScriptFunction withFinerArcs(double fraction) {
    // A field and its slopes are separate nodes, which must go on sharing one field.
    Map<Field, Field> finer = new HashMap<>();
    // A field whose sign alone shapes the result is replaced in the form for signs.
    Set<Field> valuesMatter = new HashSet<>(model.forSigns().formula().fields());
    UnaryOperator<Field> refine =
        field -> field.withFinerArcs(fraction, valuesMatter.contains(field));
    Formula formula = model.formula().withFields(field -> finer.computeIfAbsent(field, refine));
    return new ScriptFunction(program, node, name, new ModelFunction(formula, model.point()));
  }

  /** Returns another function of the same program, in the same slice. */
  public ScriptFunction named(String wanted) {
    Symbol symbol = Program.find(program.symbols(), wanted);
    return new ScriptFunction(program, symbol.node, Optional.of(symbol.name()), model.point());
  }

  /** Returns its name in the script, if it was chosen by one. */
  public Optional<String> name() {
    return name.or(() -> program.recipe().flatMap(recipe -> recipe.options().function()));
  }

  /** Returns the same function and slice of another compilation of the same script. */
  public ScriptFunction in(Program other) {
    ScriptFunction result =
        new ScriptFunction(other, other.result(), Optional.empty(), model.point());
    return name.map(result::named).orElse(result);
  }
}
