package org.ranok.compile;

import java.util.Arrays;
import java.util.List;
import org.ranok.graph.Formula;
import org.ranok.text.InputException;
import org.ranok.text.Message;
import org.ranok.voxel.Slice;

/**
 * One function of a program's arguments. It has no rectangle, size or view. Where it is taken as a
 * function of the plane, its later arguments are fixed.
 */
public final class ModelFunction {
  private final Program program;
  private final int node;
  private final Slice slice;

  ModelFunction(Program program, int node, List<Double> fixed) {
    this.program = program;
    this.node = node;
    double[] point = new double[fixed.size()];
    Arrays.setAll(point, fixed::get);
    slice = new Slice(new Formula(program.graph(), node), point);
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
    return new ModelFunction(program, node, Arrays.stream(point).boxed().toList());
  }

  /** Another function of the same program, in the same slice. */
  public ModelFunction named(String name) {
    return new ModelFunction(
        program,
        Program.find(program.symbols(), name).node,
        Arrays.stream(slice.point()).boxed().toList());
  }
}
