package org.ranok.engine.graph;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.ranok.engine.eval.Loop;
import org.ranok.engine.graph.ROperation.Connective;
import org.ranok.fixtures.Scripts;
import org.ranok.geometry.Line;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshDistance;
import org.ranok.support.math.Bounds;

/**
 * The operations that {@link OpContractTest} checks. One that is kept in a static field is found by
 * itself. A class whose instances are made as needed must be listed in {@link #madeAsNeeded}.
 */
final class OpSamples {
  /** The contracts from which a sample may be excused, and why. */
  enum Excuse {
    /** It is never part of a graph, so it has no slope node and no domain node. */
    ONLY_IN_TAPES,
    /** Its breaks have no simple description, so only its bounds show them. */
    UNLISTED_BREAKS,
    /** No formula describes its undefined area, so only its bounds show that. */
    UNLISTED_DOMAIN
  }

  /**
   * An operation, and where to test it.
   *
   * @param ranges the least and the greatest value of each operand in turn; the rest span ±3
   */
  record Sample(String name, Op op, List<Double> ranges, Set<Excuse> excuses) {
    Sample(String name, Op op, Excuse... excuses) {
      this(name, op, List.of(), Set.of(excuses));
    }

    Sample within(Double... ends) {
      return new Sample(name, op, List.of(ends), excuses);
    }

    Bounds range(int operand) {
      return 2 * operand < ranges.size()
          ? Bounds.of(ranges.get(2 * operand), ranges.get(2 * operand + 1))
          : Bounds.of(-3, 3);
    }

    double[] randomPoint(Random random) {
      double[] point = new double[Op.MAX_OPERANDS];
      for (int k = 0; k < point.length; k++) {
        point[k] = range(k).lo + range(k).width() * random.nextDouble();
      }
      return point;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<JavaClass> PRODUCT =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.ranok")
              .stream()
              .toList();

  private OpSamples() {}

  static List<String> concreteClassNames() {
    return PRODUCT.stream()
        .filter(type -> type.isAssignableTo(Op.class))
        .filter(type -> !Modifier.isAbstract(type.reflect().getModifiers()))
        .map(JavaClass::getName)
        .toList();
  }

  static List<Sample> all() throws ReflectiveOperationException {
    List<Sample> samples = new ArrayList<>(madeAsNeeded());
    for (JavaClass type : PRODUCT) {
      for (var field : type.getFields()) {
        if (field.getRawType().isAssignableTo(Op.class)
            && Modifier.isStatic(field.reflect().getModifiers())) {
          field.reflect().setAccessible(true);
          String name = type.getSimpleName() + "." + field.getName();
          samples.addAll(ofConstant(name, (Op) field.reflect().get(null)));
        }
      }
    }
    samples.sort((one, other) -> one.name.compareTo(other.name));
    return samples;
  }

  private static List<Sample> ofConstant(String name, Op op) {
    Sample plain = new Sample(name, op);
    return switch (name) {
      case "Broadcast.DOWN", "Broadcast.ACROSS" ->
          List.of(new Sample(name, op, Excuse.ONLY_IN_TAPES));
      // It is only ever applied to an absolute value.
      case "Monotone.COSH_OF_ABS" -> List.of(plain.within(0.0, 3.0));
      // Pieces are listed for a fixed divisor.
      case "Steps.MOD" ->
          List.of(
              plain.within(-3.0, 3.0, 1.3, 1.3),
              new Sample(name + " by a variable", op, Excuse.UNLISTED_BREAKS)
                  .within(-3.0, 3.0, -3.0, -0.5));
      // The domain is stated for a fixed exponent.
      case "Powers.POWER" ->
          List.of(
              plain.within(-3.0, 3.0, 1.5, 1.5),
              new Sample(name + " of a variable", op, Excuse.UNLISTED_DOMAIN));
      default -> List.of(plain);
    };
  }

  private static List<Sample> madeAsNeeded() throws ReflectiveOperationException {
    Op and = ROperation.alpha(Connective.AND, 0.6);
    Op field =
        new FieldOp(
            Scripts.function("DISTANCE(POLYLINE(-1, 0, 1, 1, 2, -2))")
                .formula()
                .field()
                .orElseThrow());
    Op mesh = new MeshOp(tetrahedron());
    Op semicircle = Objects.requireNonNull(SquaredOut.of(new Linear(2, -3, 0.5), 1, 0.25));
    return List.of(
        new Sample("a number", new Constant(1.5)),
        new Sample("a multiple", new Affine(-2, 0.5)),
        new Sample("another multiple", new Affine(-2, 1)),
        new Sample("a sum", new Linear(2, -3, 0.5)),
        new Sample("another sum", new Linear(2, -3, 1)),
        new Sample("a name", new Named("w")),
        new Sample("R-conjunction", and),
        new Sample("R-disjunction", ROperation.alpha(Connective.OR, 0.6)),
        new Sample("R-disjunction, α < 0", ROperation.alpha(Connective.OR, -0.8)),
        new Sample("R-conjunction as written out", ROperation.writtenOut(Connective.AND, 0)),
        new Sample("Rp-conjunction", ROperation.power(Connective.AND, 4)),
        new Sample("Rp-disjunction", ROperation.power(Connective.OR, 4)),
        // Its third operand is the R-operation of the other two, so it lies below both.
        new Sample("slope of an R-conjunction", partialOf(and))
            .within(1.0, 2.0, 1.0, 2.0, 0.4, 0.8),
        new Sample("a field", field, Excuse.UNLISTED_BREAKS),
        new Sample("slope of a field", partialOf(field), Excuse.UNLISTED_BREAKS)
            .within(-3.0, -2.0, -1.0, 0.0),
        new Sample("a mesh", mesh, Excuse.UNLISTED_BREAKS),
        new Sample("slope of a mesh", partialOf(mesh), Excuse.UNLISTED_BREAKS)
            .within(-3.0, -2.0, -3.0, -2.0, -3.0, -2.0),
        new Sample("a selection", Selection.of(2), Excuse.ONLY_IN_TAPES),
        new Sample(
            "distance from a line", new LineDistance(Line.across(0, 1)), Excuse.ONLY_IN_TAPES),
        new Sample("a sum squared out", semicircle, Excuse.ONLY_IN_TAPES),
        new Sample(
                "one side of a pole",
                new OneSided(Arithmetic.DIVIDE, 1, 0.5, 9),
                Excuse.ONLY_IN_TAPES)
            .within(-3.0, 3.0, 0.5, 3.0),
        new Sample(
                "one branch of the tangent", Sinusoid.tangentReaching(1e20), Excuse.ONLY_IN_TAPES)
            .within(-1.5, 1.5),
        new Sample("a fused loop", fusedProduct(), Excuse.ONLY_IN_TAPES));
  }

  private static Op partialOf(Op op) {
    Graph graph = Graph.unlimited();
    int node =
        graph.intern(
            op, graph.argument(0), graph.argument(1), graph.argument(2), graph.argument(0));
    return graph.op(op.partial(graph, node, 0));
  }

  private static MeshDistance tetrahedron() {
    double[][] corners = {{-1, -1, -1}, {3, -1, -1}, {-1, 3, -1}, {-1, -1, 3}};
    Mesh mesh = new Mesh();
    for (int corner : new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}) {
      mesh.addCorner(corners[corner][0], corners[corner][1], corners[corner][2]);
    }
    return new MeshDistance(mesh);
  }

  private static Op fusedProduct() throws ReflectiveOperationException {
    Loop loop = (out, a, b, c, d, numbers, count) -> out[0] = a[0] * b[0];
    Constructor<?> constructor =
        Class.forName("org.ranok.engine.eval.FusedOp").getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return (Op) constructor.newInstance(2, loop, new double[0]);
  }
}
