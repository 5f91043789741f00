package org.ranok.repl;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ranok.compile.Program;
import org.ranok.geometry.Point;
import org.ranok.graph.Formula;
import org.ranok.help.Explanation;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Statement;
import org.ranok.testing.Expectation;
import org.ranok.text.InputException;
import org.ranok.text.Numbers;
import org.ranok.voxel.Plane;

/** The commands that look into the model without changing it. */
record Inspections(Repl repl) {
  private static final int DIGITS = 6;

  /** Numbers with spaces or a comma between them and perhaps brackets around. */
  static double[] numbers(String text, String form) {
    String[] words = text.replaceAll("^\\((.*)\\)$", "$1").strip().split("\\s*,\\s*|\\s+", -1);
    return Arrays.stream(words)
        .mapToDouble(
            word ->
                Numbers.parse(word).orElseThrow(() -> new InputException("it is written " + form)))
        .toArray();
  }

  static Point point(String text, String command) {
    String form = command + " x y, as in " + command + " 0.5 -1";
    double[] numbers = numbers(text, form);
    if (numbers.length != 2) {
      throw new InputException("it is written " + form);
    }
    return new Point(numbers[0], numbers[1]);
  }

  void at(String rest) {
    double[] given = numbers(rest, ":at x y, as in :at 0.5 -1");
    Program whole = repl.workspace.withResult().program();
    boolean sliced = given.length == 3 && whole.axes().size() > 2;
    Point point = sliced ? new Point(given[0], given[1]) : point(rest, ":at");
    Program program = sliced ? whole.slicedAt(given[2]) : whole;
    Map<String, Integer> functions = new LinkedHashMap<>();
    program.latest().stream()
        .filter(named -> !named.isConstant())
        .forEach(named -> functions.put(named.name(), named.node()));
    if (!functions.containsValue(program.result())) {
      functions.put("RETURN", program.result());
    }
    functions.forEach(
        (name, node) -> {
          Plane plane = program.slice(node).planeAt(point.x(), point.y());
          repl.out.println(
              name
                  + " = "
                  + Numbers.rounded(plane.value(), DIGITS)
                  + (plane.isDefined()
                      ? (plane.value() >= 0 ? ", inside" : ", outside")
                          + ", slopes "
                          + Numbers.point(DIGITS, plane.slopeX(), plane.slopeY())
                      : ""));
          if (plane.isDefined()) {
            repl.out.println("  n1..n4 = " + Numbers.point(DIGITS, plane.localFunction()));
          }
        });
  }

  void explain(String typed) {
    Notebook notebook = repl.workspace.notebook();
    Program program = repl.workspace.returning(typed);
    Expr formula = Workspace.formula(typed).body();
    Entry.RSystem system = notebook.system();
    for (Entry entry : notebook.entries()) {
      if (entry.defines().equals(List.of(typed))
          && Workspace.parse(entry.text()).get(0) instanceof Statement.Definition definition) {
        formula = definition.body();
        system = entry.system();
      }
    }
    Set<String> taken = new HashSet<>();
    program.named().forEach(named -> taken.add(named.name()));
    notebook
        .entries()
        .forEach(entry -> entry.defines().forEach(name -> taken.add(name.replace("(", ""))));
    Explanation explanation = new Explanation(formula, alpha(system), taken);
    explanation.steps().forEach(repl.out::println);
    if (!explanation.hasOperations()) {
      repl.out.println("There is no & or | here to write out.");
      return;
    }
    repl.out.println();
    explanation.table().forEach(repl.out::println);
  }

  void check() {
    Workspace.Trial trial = repl.workspace.withResult();
    List<Expectation> expectations =
        Expectation.check(Workspace.source(trial.notebook().text()), trial.program());
    if (expectations.isEmpty()) {
      throw new InputException("the script has no expect comments; the lessons do");
    }
    expectations.stream()
        .filter(each -> !each.isMet())
        .forEach(each -> repl.out.println(each.problem()));
    repl.out.println(
        expectations.stream().filter(Expectation::isMet).count()
            + " of "
            + expectations.size()
            + " expectations are met");
  }

  private double alpha(Entry.RSystem system) {
    Program program = repl.workspace.returning(system.text().substring("RSYSTEM".length()));
    return new Formula(program.graph(), program.result()).valueAt();
  }
}
