package org.ranok.differential;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ranok.differential.Expression.Kind;

/** Makes a failing script as short as it can be while it still fails. */
final class Shrinker {
  private static final int MAX_TRIALS = 150;
  private static final Expression SEGMENT =
      new Expression(Kind.CURVE, "POLYLINE(0, 0, 1, 0)", List.of(), false);

  private final Predicate<Script> fails;
  private int trials;

  private Shrinker(Predicate<Script> fails) {
    this.fails = fails;
  }

  static Script shrink(Script failing, Predicate<Script> fails) {
    Shrinker shrinker = new Shrinker(fails);
    Script shortest = failing;
    for (Optional<Script> next = Optional.of(failing);
        next.isPresent();
        next = shrinker.step(shortest)) {
      shortest = next.get();
    }
    return shortest;
  }

  private Optional<Script> step(Script script) {
    int length = script.text().length();
    List<Script> candidates =
        Stream.of(
                Stream.of(script.withUsualSystem(), script.withCurve(SEGMENT)),
                simpler(script.result()).map(script::withResult),
                simpler(script.curve()).map(script::withCurve))
            .flatMap(each -> each)
            .distinct()
            .toList();
    for (Script candidate : candidates) {
      if (candidate.text().length() < length && trials++ < MAX_TRIALS && fails.test(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The greater simplifications come first. */
  private static Stream<Expression> simpler(Expression whole) {
    Stream<Expression> replaced =
        switch (whole.kind()) {
          case FUNCTION ->
              Stream.concat(
                  whole.descendants().filter(part -> part.kind() == Kind.FUNCTION),
                  Stream.of(Expression.function("x"), Expression.function("1")));
          case CURVE -> whole.descendants().filter(part -> part.kind() == Kind.CURVE);
          case NUMBER -> Stream.of(Expression.number("1"));
          case FIXED_TEXT -> Stream.empty();
        };
    return Stream.of(
            replaced,
            Stream.of(new Expression(whole.kind(), whole.template(), whole.parts(), false)),
            IntStream.range(0, whole.parts().size())
                .boxed()
                .flatMap(k -> simpler(whole.parts().get(k)).map(part -> whole.withPart(k, part))))
        .flatMap(each -> each);
  }
}
