package org.ranok.differential;

import java.nio.file.Path;
import java.util.List;
import org.ranok.fixtures.Judge;
import org.ranok.fixtures.Judge.Side;
import org.ranok.jobs.testing.Key;
import org.ranok.jobs.testing.Mark;
import org.ranok.language.compile.Program;
import org.ranok.language.syntax.Source;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;

/** Takes the script as a key, and marks either another way to write it or a changed shape. */
final class MarkCheck {
  private static final List<String> SAME_SHAPE = List.of("3*#0", "-(-#0 | -#0)", "MIN(#0, 1)");
  private static final List<String> OTHER_SHAPE =
      List.of("MOVE(#0, 0.5, 0)", "#0 + 0*SQRT(x - 1)", "#0 & -CIRCLE(0, 0, 1)");

  private MarkCheck() {}

  static void run(Script script) {
    Program program = compile(script);
    Rect rect = script.rect();
    Judge ofKey = Judge.ofBoundary(program.function().model(), 0);
    if (ofKey.hasUnsettledArea(rect)) {
      return;
    }
    SampledArea area = SampledArea.of(rect, at -> ofKey.side(at) == Side.ABOVE);
    Key key;
    try {
      key = Key.ofShape(program, Check.SERIAL);
    } catch (InputException isEmpty) {
      if (!area.allows(0, 0)) {
        throw new Disagreement("key refused", isEmpty.getMessage(), area);
      }
      return;
    }
    int choice = script.text().length();
    boolean isSame = choice % 2 == 0;
    Program answer = compile(script.wrapped((isSame ? SAME_SHAPE : OTHER_SHAPE).get(choice % 3)));
    Judge ofAnswer = Judge.ofBoundary(answer.function().model(), 0);
    Mark mark = key.mark(answer.function(), Check.SERIAL);
    boolean admitsDoubt =
        mark.remarks().stream().anyMatch(remark -> remark.key().equals("testing.key.doubt"));
    if (admitsDoubt || ofAnswer.hasUnsettledArea(rect)) {
      return;
    }
    SampledArea difference = SampledArea.of(rect, at -> differs(ofKey.side(at), ofAnswer.side(at)));
    if (isSame && difference.area() == 0 && mark.verdict() != Mark.Verdict.RIGHT) {
      throw new Disagreement("right answer failed", mark.message());
    }
    double fraction = mark.difference().orElseThrow();
    if (!difference.allows(fraction * area.area(), fraction * area.error())) {
      throw new Disagreement("difference", fraction, "of", area, "against", difference);
    }
  }

  private static Program compile(Script script) {
    return Key.compile(new Source("key.ranok", script.text(), Path.of("")), Check.SERIAL);
  }

  private static boolean differs(Side key, Side answer) {
    return (key == Side.ABOVE) != (answer == Side.ABOVE)
        || (answer == Side.UNDEFINED && key != Side.UNDEFINED);
  }
}
