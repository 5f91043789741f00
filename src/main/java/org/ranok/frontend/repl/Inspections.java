package org.ranok.frontend.repl;

import java.nio.file.Path;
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
import org.ranok.language.formula.TargetLanguage;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.OptionValues;

/** The commands that look into the model without changing it. */
record Inspections(Repl repl) {
  void at(String rest) {
    double[] point =
        Commands.numbers(rest, 2, Argument.MAX_COUNT, Message.of("repl.form.point", ":at"));
    Program program = repl.workspace.withResult().program();
    Map<String, ScriptFunction> functions = new LinkedHashMap<>();
    program
        .symbols()
        .functions()
        .forEach(symbol -> functions.put(symbol.name(), program.function(symbol)));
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

  void formula(String language) {
    new PrintFormula(repl.workspace.withResult().program().function(), languageNamed(language))
        .run(repl.workspace.environment)
        .lines()
        .forEach(repl.out::println);
  }

  private static TargetLanguage languageNamed(String name) {
    return name.isEmpty()
        ? TargetLanguage.RANOK
        : OptionValues.choice(":formula", TargetLanguage.values(), name);
  }

  /** Against a key if one is given or the script is a lesson; else against its own expectations. */
  void check(Optional<Path> keyFile) {
    Workspace.Trial trial = repl.workspace.withResult();
    Environment environment = repl.workspace.environment;
    Optional<Key> key =
        keyFile
            .map(
                file ->
                    Key.of(
                        new Load(file, CompileOptions.DEFAULT).run(environment),
                        Key.DEFAULT_TOLERANCE,
                        environment))
            .or(
                () ->
                    Lesson.ofScript(trial.notebook().text())
                        .map(lesson -> Key.of(lesson, environment)));
    if (key.isEmpty()) {
      checkExpectations(trial);
      return;
    }
    Mark mark = key.get().mark(trial.program().function(), environment);
    mark.remarks().forEach(repl.out::println);
    printCount(key.get().expectations(trial.program().function()));
    repl.out.println(
        mark.verdict() == Mark.Verdict.RIGHT
            ? Message.of("repl.inspections.right")
            : Message.of("repl.inspections.wrong"));
  }

  private void checkExpectations(Workspace.Trial trial) {
    List<Expectation> expectations =
        Expectation.check(trial.compiled().source(), trial.program().function());
    if (expectations.isEmpty()) {
      throw new InputException(Message.of("repl.inspections.script-no-expect-comments"));
    }
    expectations.forEach(each -> each.problem().ifPresent(repl.out::println));
    printCount(expectations);
  }

  private void printCount(List<Expectation> expectations) {
    if (!expectations.isEmpty()) {
      repl.printResults(
          () ->
              repl.out.println(
                  Message.of(
                      "repl.inspections.expectations-met",
                      expectations.stream().filter(Expectation::isMet).count(),
                      expectations.size())));
    }
  }
}
