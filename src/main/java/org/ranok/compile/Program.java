package org.ranok.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ranok.graph.FieldOp;
import org.ranok.graph.Formula;
import org.ranok.graph.Graph;
import org.ranok.graph.Op;
import org.ranok.math.Rect;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Span;
import org.ranok.text.Spelling;
import org.ranok.voxel.Grid;
import org.ranok.voxel.Slice;
import org.ranok.voxel.StoredModel;

/**
 * A compiled script, or a stored model.
 *
 * @param script the text that a model stored from it will carry
 * @param result the node of the model, or {@link Op#NONE} if none was asked for and there is none
 * @param fixed a value for each argument, of which those after the second fix the slice
 * @param size the image size, if one is stated
 * @param named the script's constants and functions without parameters, in order
 * @param origins the places that {@link Graph#origin} numbers
 */
public record Program(
    String name,
    String script,
    Graph graph,
    int result,
    List<Axis> axes,
    List<Double> fixed,
    Rect rect,
    @Nullable Size size,
    List<Named> named,
    List<Diagnostic> warnings,
    List<Span> origins) {

  /** A width and a height in voxels. */
  public record Size(int width, int height) {}

  /** One definition. */
  public record Named(String name, int node, Span span, boolean isConstant) {}

  public static Program of(String name, String script, StoredModel model) {
    Graph graph = new Graph(Compilation.MAX_OPERATIONS);
    int result = graph.apply(new FieldOp(model), graph.argument(0), graph.argument(1));
    Grid grid = model.grid();
    return new Program(
        name,
        script,
        graph,
        result,
        List.of(Axis.withDefaultRange("x"), Axis.withDefaultRange("y")),
        List.of(0.0, 0.0),
        grid.rect(),
        new Size(grid.width(), grid.height()),
        List.of(),
        List.of(),
        List.of());
  }

  /** Its grid, with the rectangle or the size replaced by any that is given. */
  public Grid grid(@Nullable Rect otherRect, @Nullable Size otherSize) {
    Rect over = otherRect == null ? rect : otherRect;
    Size voxels = otherSize == null ? size : otherSize;
    return voxels == null ? Grid.over(over) : new Grid(over, voxels.width, voxels.height);
  }

  public Slice slice(int node) {
    double[] point = new double[fixed.size()];
    Arrays.setAll(point, fixed::get);
    return new Slice(new Formula(graph, node), point);
  }

  /** The last definition of each name, in the order of those definitions. */
  public List<Named> latest() {
    Map<String, Named> latest = new LinkedHashMap<>();
    for (Named each : named) {
      latest.remove(each.name);
      latest.put(each.name, each);
    }
    return List.copyOf(latest.values());
  }

  /** The last definition of a name that the user gave outside the script. */
  public Named find(String wanted) {
    List<String> names = latest().stream().map(Named::name).toList();
    String name =
        Spelling.inAnyCase(wanted, names)
            .orElseThrow(() -> Spelling.notAmong(wanted, names, "function without parameters"));
    return latest().get(names.indexOf(name));
  }

  public Program returning(int node) {
    return new Program(
        name, script, graph, node, axes, fixed, rect, size, named, warnings, origins);
  }

  /** With the third argument fixed at this value. */
  public Program slicedAt(double value) {
    List<Double> moved = new ArrayList<>(fixed);
    moved.set(2, value);
    return new Program(
        name, script, graph, result, axes, moved, rect, size, named, warnings, origins);
  }

  /** Where in the script a node was made, if it came from one. */
  public Optional<Span> origin(int node) {
    return origins.isEmpty() ? Optional.empty() : Optional.of(origins.get(graph.origin(node)));
  }
}
