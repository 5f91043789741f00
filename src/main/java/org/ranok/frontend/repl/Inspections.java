package org.ranok.frontend.repl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ranok.engine.graph.Argument;
import org.ranok.jobs.help.Explanation;
import org.ranok.jobs.help.Lesson;
import org.ranok.jobs.notebook.Workspace;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Load;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.jobs.service.Probe;
import org.ranok.jobs.testing.Expectation;
import org.ranok.jobs.testing.Key;
import org.ranok.jobs.testing.Mark;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** The REPL's commands that inspect the model without changing it. */
record Inspections(Repl repl) {
  void at(String rest) {
    double[] point =
        Commands.numbers(rest, 2, Argument.MAX_COUNT, Message.of("repl.form.point", ":at"));
    Program program = repl.workspace.withResult().program();
    Map<String, ScriptFunction> functions = new LinkedHashMap<>();
    for (Symbol symbol : program.symbols().functions()) {
      functions.put(symbol.name(), program.function(symbol));
    }
    if (functions.values().stream().noneMatch(program.function()::isSameAs)) {
      functions.put("RETURN", program.function());
    }
    functions.forEach(
        (name, function) -> {
          Probe.Result found = new Probe(function, point).run();
          repl.printResults(() -> print(name, found));
        });
  }

  private void print(String name, Probe.Result found) {
    String value = Numbers.rounded(found.value(), Repl.DIGITS);
    if (Double.isNaN(found.localFunction()[0])) {
      repl.out.println(name + " = " + value);
      return;
    }
    String slopes = Numbers.point(Repl.DIGITS, found.slopes()[0], found.slopes()[1]);
    repl.out.println(
        found.value() >= 0
            ? Message.of("repl.at.inside", name, value, slopes)
            : Message.of("repl.at.outside", name, value, slopes));
    repl.out.println("  n1..n4 = " + Numbers.point(Repl.DIGITS, found.localFunction()));
  }

  void explain(String typed) {
    Explanation.of(repl.workspace.returningShape(typed).compiled()).forEach(repl.out::println);
  }

  void formula(String name) {
    ScriptFunction function = repl.workspace.withResult().program().function();
    TargetLanguage language =
        name.isEmpty()
            ? TargetLanguage.RANOK
            : OptionValues.choice(":formula", TargetLanguage.values(), name);
    String formula = new PrintFormula(function, language).run(repl.workspace.environment);
    formula.lines().forEach(repl.out::println);
  }

  /** Marks the script against the given key or its lesson, or else checks its expect comments. */
  void check(String keyFile) {
    Workspace.Trial trial = repl.workspace.withResult();
    Environment environment = repl.workspace.environment;
    Optional<Key> key;
    if (keyFile.isEmpty()) {
      key = Lesson.ofScript(trial.notebook().text()).map(lesson -> Key.of(lesson, environment));
    } else {
      Program program = new Load(Commands.file(keyFile), CompileOptions.DEFAULT).run(environment);
      key = Optional.of(Key.of(program, Key.DEFAULT_TOLERANCE, environment));
    }
    if (key.isEmpty()) {
      checkExpectations(trial);
      return;
    }
    Mark mark = key.get().mark(trial.program().function(), environment);
    mark.remarks().forEach(repl.out::println);
    printCount(key.get().expectations(trial.program().function()));
    repl.out.println(
        mark.verdict() == Mark.Verdict.RIGHT
            ? Message.of("repl.check.right")
            : Message.of("repl.check.wrong"));
  }

  private void checkExpectations(Workspace.Trial trial) {
    List<Expectation> expectations =
        Expectation.check(trial.compiled().source(), trial.program().function());
    if (expectations.isEmpty()) {
      throw new InputException(Message.of("repl.check.no-expectations"));
    }
    expectations.forEach(each -> each.problem().ifPresent(repl.out::println));
    printCount(expectations);
  }

  private void printCount(List<Expectation> expectations) {
    if (!expectations.isEmpty()) {
      long met = expectations.stream().filter(Expectation::isMet).count();
      Message totals = Message.of("repl.check.totals", met, expectations.size());
      repl.printResults(() -> repl.out.println(totals));
    }
  }
}
