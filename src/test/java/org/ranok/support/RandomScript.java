package org.ranok.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A seeded script with redefinitions, an include, R-systems, parameters and comments, and its own
 * evaluator.
 */
public final class RandomScript {
  public static final double X = 3;
  public static final double Y = -0.5;

  /** Its R-system is its own. */
  public static final String LIBRARY = "CONSTANT r = 2\nFUNCTION g(t) = t & r\n";

  private static final List<String> CONSTANTS = List.of("a", "b", "max");
  private static final List<String> FUNCTIONS = List.of("p", "q", "w");

  /** What the names mean at one place of the script. */
  private record Scope(
      Map<String, Double> values,
      Map<String, DoubleUnaryOperator> callables,
      Map<String, Double> set) {
    Scope with(String name, double value) {
      Scope copy = new Scope(new HashMap<>(values), new HashMap<>(callables), set);
      copy.values.put(name, value);
      return copy;
    }
  }

  private record Term(String text, ToDoubleFunction<Scope> value) {}

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<Consumer<Scope>> steps = new ArrayList<>();
  private final Set<String> constants = new LinkedHashSet<>();
  private final Set<String> functions = new LinkedHashSet<>();
  private final Set<String> callables = new LinkedHashSet<>();
  private final List<String> comments = new ArrayList<>();

  public RandomScript(long seed) {
    random = new Random(seed);
    constant("a");
    for (int k = 0; k < 12; k++) {
      switch (random.nextInt(8)) {
        case 0, 1 -> constant(pick(CONSTANTS));
        case 2 -> system();
        case 3 -> callable();
        case 4 -> include();
        default -> function(pick(FUNCTIONS));
      }
    }
    Term result =
        joined(
            formula(2, List.of("x", "y")),
            functions.isEmpty() ? name("x") : name(pick(functions)),
            0);
    add(
        "RETURN " + result.text + " + x",
        scope -> scope.values.put("RETURN", result.value.applyAsDouble(scope) + X));
  }

  public String text() {
    return text.toString();
  }

  public List<String> comments() {
    return comments;
  }

  /** One that a value may be set for. */
  public String anyConstant() {
    return pick(constants);
  }

  public Set<String> functions() {
    return functions;
  }

  /** Of RETURN or of a function, at (X, Y). */
  public double value(String name, Map<String, Double> set) {
    Scope scope =
        new Scope(new HashMap<>(Map.of("x", X, "y", Y, "alpha", 0.0)), new HashMap<>(), set);
    steps.forEach(step -> step.accept(scope));
    return scope.values.get(name);
  }

  private void constant(String name) {
    Term other = random.nextBoolean() && !constants.isEmpty() ? name(pick(constants)) : null;
    int number = 1 + random.nextInt(3);
    Term body =
        other == null
            ? new Term(
                name.equals("max") && !constants.contains("max")
                    ? "max(0, " + number + ")"
                    : "" + number,
                scope -> number)
            : new Term(
                other.text + " + " + number, scope -> other.value.applyAsDouble(scope) + number);
    boolean buildsOnItself = other != null && other.text.equals(name);
    add(
        "CONSTANT " + name + " = " + body.text,
        scope ->
            scope.values.put(
                name,
                scope.set.containsKey(name) && !buildsOnItself
                    ? scope.set.get(name)
                    : body.value.applyAsDouble(scope)));
    constants.add(name);
  }

  private void system() {
    double alpha = random.nextInt(4) / 4.0;
    if (random.nextBoolean()) {
      add("CONSTANT k = " + alpha, scope -> {});
      add("RSYSTEM(k)", scope -> scope.values.put("alpha", alpha));
    } else {
      add("RSYSTEM(" + alpha + ")", scope -> scope.values.put("alpha", alpha));
    }
  }

  private void function(String name) {
    Term body = formula(2, List.of("x", "y"));
    add(
        "FUNCTION " + name + " = " + body.text,
        scope -> scope.values.put(name, body.value.applyAsDouble(scope)));
    functions.add(name);
  }

  /** Its parameter hides a constant. */
  private void callable() {
    Term body = formula(1, List.of("a", "y"));
    add(
        "FUNCTION f(a) = " + body.text,
        scope -> {
          Scope frozen = scope.with("a", 0);
          scope.callables.put("f", a -> body.value.applyAsDouble(frozen.with("a", a)));
        });
    callables.add("f");
  }

  private void include() {
    if (constants.add("r")) {
      callables.add("g");
      add(
          "INCLUDE \"library.ranok\"",
          scope -> {
            double r = scope.set.getOrDefault("r", 2.0);
            scope.values.put("r", r);
            scope.callables.put("g", t -> t + r - Math.hypot(t, r));
          });
    }
  }

  private Term formula(int depth, List<String> own) {
    if (depth == 0) {
      return name(
          pick(Stream.of(own, own, constants, functions).flatMap(Collection::stream).toList()));
    }
    Term first = formula(depth - 1, own);
    if (depth == 2 && !callables.isEmpty() && random.nextBoolean()) {
      String called = pick(callables);
      return new Term(
          called + "(" + first.text + ")",
          scope -> scope.callables.get(called).applyAsDouble(first.value.applyAsDouble(scope)));
    }
    return joined(first, formula(depth - 1, own), random.nextInt(3) - 1);
  }

  /** By & for the side −1, by | for 1, and else by a minus. */
  private static Term joined(Term first, Term second, int side) {
    return new Term(
        "(" + first.text + (side < 0 ? " & " : side > 0 ? " | " : " - ") + second.text + ")",
        scope -> {
          double p = first.value.applyAsDouble(scope);
          double q = second.value.applyAsDouble(scope);
          double alpha = scope.values.get("alpha");
          return side == 0
              ? p - q
              : (p + q + side * Math.sqrt(p * p + q * q - 2 * alpha * p * q)) / (1 + alpha);
        });
  }

  private static Term name(String name) {
    return new Term(name, scope -> scope.values.get(name));
  }

  private void add(String statement, Consumer<Scope> step) {
    steps.add(step);
    int style = random.nextInt(6);
    String comment =
        style == 0 ? "/* note " + steps.size() + " */" : "// note " + steps.size() + ".";
    text.append(
        switch (style) {
          case 0 -> comment + " " + statement + "; ";
          case 1 -> "\n" + comment + "\n" + statement + "\n";
          case 2 -> statement + " " + comment + "\n";
          default -> statement + "\n";
        });
    if (style < 3) {
      comments.add(comment);
    }
  }

  private String pick(Collection<String> names) {
    return List.copyOf(names).get(random.nextInt(names.size()));
  }
}
