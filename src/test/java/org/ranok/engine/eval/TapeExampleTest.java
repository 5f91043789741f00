package org.ranok.engine.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ranok.engine.graph.Argument;
import org.ranok.engine.graph.Term;
import org.ranok.fixtures.Scripts;
import org.ranok.support.math.Bounds;
import org.ranok.support.text.Numbers;

/** The worked example in the comment of {@link Tape} is what the code produces. */
class TapeExampleTest {
  private static final String FORMULA = "MIN(1 - x*x, y + 2)";
  private static final double[] BOX = {1, 2, 0, 1};

  @Test
  void theCommentShowsTheRealStepsAndBounds() throws IOException {
    String source = Files.readString(Path.of("src/main/java/org/ranok/engine/eval/Tape.java"));
    List<String[]> rows =
        source
            .lines()
            .filter(line -> line.matches(" \\* t\\d = .*"))
            .map(line -> line.substring(3).split(" {2,}"))
            .toList();
    Tape tape = Scripts.function(FORMULA).pointTape(2, Slopes.WITHOUT);

    assertThat(source).contains(FORMULA);
    assertThat(column(rows, 0)).isEqualTo(steps(tape));
    assertThat(column(rows, 1)).isEqualTo(bounds(tape));
    assertThat(column(rows, 2)).isEqualTo(steps(new Pruner().forValues(tape, BOX)));
  }

  private static List<String> column(List<String[]> rows, int index) {
    return rows.stream().filter(row -> index < row.length).map(row -> row[index]).toList();
  }

  private static List<String> bounds(Tape tape) {
    BoundsEvaluator evaluator = new BoundsEvaluator();
    evaluator.over(tape, BOX);
    List<String> lines = new ArrayList<>();
    for (int step = 0; step < tape.size(); step++) {
      Bounds own = evaluator.of(step);
      lines.add("[" + Numbers.exact(own.lo) + ", " + Numbers.exact(own.hi) + "]");
    }
    return lines;
  }

  private static List<String> steps(Tape tape) {
    List<String> lines = new ArrayList<>();
    for (int step = 0; step < tape.size(); step++) {
      Term a = new Term.Name("t" + tape.operand(step, 0));
      Term b = new Term.Name("t" + tape.operand(step, 1));
      Term term =
          tape.ops[step] instanceof Argument argument
              ? new Term.Name(argument.index() == 0 ? "x" : "y")
              : Objects.requireNonNull(tape.ops[step].term(a, b, a, a));
      lines.add("t" + step + " = " + text(term));
    }
    return lines;
  }

  private static String text(Term term) {
    if (term instanceof Term.Binary binary) {
      String operator = binary.operator() == '^' ? "^" : " " + binary.operator() + " ";
      return text(binary.left()) + operator + text(binary.right());
    }
    if (term instanceof Term.Call call) {
      return call.function()
          + call.arguments().stream()
              .map(TapeExampleTest::text)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    return term instanceof Term.Literal number
        ? Numbers.exact(number.value())
        : ((Term.Name) term).text();
  }
}
