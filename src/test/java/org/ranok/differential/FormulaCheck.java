package org.ranok.differential;

import java.util.SplittableRandom;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.service.PrintFormula;
import org.ranok.language.compile.Program;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.support.text.InputException;

/** Prints the formula in every language, and compares the values of the one in RANOK. */
final class FormulaCheck {
  private static final int SAMPLES = 100;

  private FormulaCheck() {}

  static void run(Script script) {
    Program program = script.compile();
    for (TargetLanguage language : TargetLanguage.values()) {
      String printed;
      try {
        printed = new PrintFormula(program.function(), language).run(Check.SERIAL);
      } catch (InputException hasNoFormula) {
        // Stored data and solutions have none, and a long curve's would be too long.
        return;
      }
      if (language == TargetLanguage.RANOK) {
        compare(program, printed);
      }
    }
  }

  private static void compare(Program program, String printed) {
    Judge original = new Judge(program.function().model().formula(), 0);
    Judge copy = new Judge(Scripts.compile(printed).function().model().formula(), 0);
    SplittableRandom random = new SplittableRandom(6);
    for (int k = 0; k < SAMPLES; k++) {
      double[] at = random.doubles(3, -5, 5).toArray();
      double expected = original.value(at);
      double found = copy.value(at);
      double gap = Math.abs(found - expected) - 1e-9 * (1 + Math.abs(expected));
      boolean differs =
          Double.isFinite(expected) != Double.isFinite(found)
              ? original.isSettled(at) && copy.isSettled(at)
              : gap > 0 && gap > 4 * (original.roundingAt(at) + copy.roundingAt(at));
      if (differs) {
        throw new Disagreement("value", found, "for", expected, "at", at);
      }
    }
  }
}
