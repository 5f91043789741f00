package org.ranok.language.compile;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * One function of a program's arguments. It has no rectangle, size or view. Where it is taken as a
 * function of the plane, its later arguments are fixed.
 */
public final class ScriptFunction {
  private final Program program;
  private final int node;
  private final Optional<String> name;
  private final ModelFunction model;

  /** It has no name if it is the program's result. */
  ScriptFunction(Program program, int node, Optional<String> name, double[] fixed) {
    this.name = name;
    this.program = program;
    this.node = node;

    model = new ModelFunction(new Formula(program.graph(), node), fixed);
  }

  public Program program() {
    return program;
  }

  public List<Axis> axes() {
    return program.axes();
  }

  public ModelFunction model() {
    return model;
  }

  /** Whether it depends on no argument. */
  public boolean isConstant() {
    return program.graph().dependencies(node) == 0;
  }

  public boolean dependsOnThirdArgument() {
    return (program.graph().dependencies(node) >> 2 & 1) != 0;
  }

  public boolean isSameAs(ScriptFunction other) {
    return node == other.node;
  }

  /** With the third argument fixed at this value. */
  public ScriptFunction slicedAt(double value) {
    program.thirdAxis();
    if (!Double.isFinite(value)) {
      throw new InputException(Message.of("compile.model-function.place-slice-not-finite"));
    }
    double[] point = model.point();
    point[2] = value;
    return new ScriptFunction(program, node, name, point);
  }

  /** Another function of the same program, in the same slice. */
  public ScriptFunction named(String wanted) {
    Symbol symbol = Program.find(program.symbols(), wanted);
    return new ScriptFunction(program, symbol.node, Optional.of(symbol.name()), model.point());
  }

  /** Its name in the script, if it was chosen by one. */
  public Optional<String> name() {
    return name.or(() -> program.recipe().flatMap(recipe -> recipe.options().function()));
  }

  /** The same function and slice of the same script, compiled anew. */
  public ScriptFunction in(Program other) {
    ScriptFunction result =
        new ScriptFunction(other, other.result(), Optional.empty(), model.point());
    return name.map(result::named).orElse(result);
  }
}
