package org.ranok.language.compile;

import java.util.List;
import java.util.Optional;
import org.ranok.engine.graph.Formula;
import org.ranok.engine.voxel.Slice;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * One function of a program's arguments. It has no rectangle, size or view. Where it is taken as a
 * function of the plane, its later arguments are fixed.
 */
public final class ModelFunction {
  private final Program program;
  private final int node;
  private final Optional<String> name;
  private final Slice slice;

  /** It has no name if it is the program's result. */
  ModelFunction(Program program, int node, Optional<String> name, double[] fixed) {
    this.name = name;
    this.program = program;
    this.node = node;

    slice = new Slice(new Formula(program.graph(), node), fixed);
  }

  public Program program() {
    return program;
  }

  public List<Axis> axes() {
    return program.axes();
  }

  public Slice slice() {
    return slice;
  }

  /** Whether it depends on no argument. */
  public boolean isConstant() {
    return program.graph().dependencies(node) == 0;
  }

  public boolean dependsOnThirdArgument() {
    return (program.graph().dependencies(node) >> 2 & 1) != 0;
  }

  public boolean isSameAs(ModelFunction other) {
    return node == other.node;
  }

  /** With the third argument fixed at this value. */
  public ModelFunction slicedAt(double value) {
    program.thirdAxis();
    if (!Double.isFinite(value)) {
      throw new InputException(Message.of("compile.model-function.place-slice-not-finite"));
    }
    double[] point = slice.point();
    point[2] = value;
    return new ModelFunction(program, node, name, point);
  }

  /** Another function of the same program, in the same slice. */
  public ModelFunction named(String wanted) {
    Symbol symbol = Program.find(program.symbols(), wanted);
    return new ModelFunction(program, symbol.node, Optional.of(symbol.name()), slice.point());
  }

  /** Its name in the script, if it was chosen by one. */
  public Optional<String> name() {
    return name.or(() -> program.recipe().flatMap(recipe -> recipe.options().function()));
  }

  /** The same function and slice of the same script, compiled anew. */
  public ModelFunction in(Program other) {
    ModelFunction result =
        new ModelFunction(other, other.result(), Optional.empty(), slice.point());
    return name.map(result::named).orElse(result);
  }
}
