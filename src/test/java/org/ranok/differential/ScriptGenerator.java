package org.ranok.differential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ranok.differential.BuiltinCalls.Call;
import org.ranok.differential.Expression.Kind;
import org.ranok.library.BuiltinEntry;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;

/** Writes the script of a given number. The same number always gives the same script. */
final class ScriptGenerator {
  private static final Pattern HOLE = Pattern.compile("\\$([a-z])(\\d?)");
  private static final int MAX_ATTEMPTS = 200;

  /** A slow built-in is featured in the first round of the table, and then in one of this many. */
  private static final int SLOW_PERIOD = 8;

  private static final List<String> COORDINATES =
      List.of(
          "0", "0", "0", "1", "1", "(-1)", "(-1)", "2", "(-2)", "3", "(-3)", "0.5", "4", "(-4)");
  private static final List<String> SIZES = List.of("1", "1", "2", "2", "3", "0.5", "1.5", "2.5");
  private static final List<String> ANGLES =
      List.of("0", "(PI/2)", "(PI/4)", "PI", "(-PI/2)", "(PI/6)", "(2*PI/3)", "1");
  private static final List<String> EXPONENTS = List.of("2", "4", "4", "6", "10", "100");
  private static final List<Rect> RECTS =
      List.of(
          new Rect(-2, -2, 2, 2),
          new Rect(0, 0, 4, 3),
          new Rect(-10, -5, 10, 5),
          new Rect(-3.3, -2.9, 4.1, 3.7),
          new Rect(-40, -40, 40, 40));

  private final SplittableRandom random;
  private final boolean isBody;

  private ScriptGenerator(long number, boolean isBody) {
    random = new SplittableRandom(2 * number + (isBody ? 1 : 0));
    this.isBody = isBody;
  }

  /** The built-ins that scripts of this kind feature in turn. */
  static List<Call> featured(boolean isBody) {
    List<Call> calls = new ArrayList<>(BuiltinCalls.ALL);
    calls.removeIf(call -> isBody ? call.isSlow() : call.needsSpace());
    // The first bodies feature what no script of the plane can.
    calls.sort((one, other) -> Boolean.compare(other.needsSpace(), one.needsSpace()));
    return calls;
  }

  static Script script(long number, boolean isBody) {
    List<Call> calls = featured(isBody);
    Call call = calls.get((int) (number % calls.size()));
    if (call.isSlow() && number / calls.size() % SLOW_PERIOD != 0) {
      call = calls.get((int) (number / calls.size() % calls.size() / 2));
    }
    ScriptGenerator generator = new ScriptGenerator(number, isBody);
    for (int attempt = 1; ; attempt++) {
      Script script = generator.featuring(call);
      try {
        script.compile();
        return script;
      } catch (InputException refused) {
        // Random numbers may make a polygon of one point, or a box of no width.
        if (attempt == MAX_ATTEMPTS) {
          throw new AssertionError("No valid call of " + call.builtin().signature(), refused);
        }
      }
    }
  }

  private Script featuring(Call call) {
    Expression featured = call(call, 1, isBody);
    if (call.isCurve()) {
      featured = Expression.function(pick(List.of("DISTANCE(#0)", "(1 - FLOB(#0))")), featured);
    }
    int depth = random.nextInt(3);
    Expression other = shape(depth, isBody);
    String joint =
        pick(List.of("(#0 & #1)", "(#0 | #1)", "(#1 & -#0)", "(#1 + #0/4)", "MIN(#0, #1)"));
    Expression result =
        random.nextInt(isBody ? 12 : 5) == 0
            ? featured
            : Expression.function(joint, featured, other);
    return new Script(
        isBody,
        isBody || random.nextInt(4) > 0 ? Script.DEFAULT_RECT : pick(RECTS),
        random.nextInt(8) > 0 ? 0 : pick(List.of(1.0, 0.5, -0.5)),
        curve(1),
        result);
  }

  private Expression shape(int depth, boolean inSpace) {
    int choice = random.nextInt(10);
    if (depth <= 0 || choice < 2) {
      return filled(
          Kind.FUNCTION, pick(inSpace ? Templates.BODIES : Templates.PLANE_SHAPES), depth, inSpace);
    }
    List<String> templates = choice < 7 ? Templates.COMBINATIONS : Templates.PARTIAL_FUNCTIONS;
    return choice < 9
        ? filled(Kind.FUNCTION, pick(templates), depth, inSpace)
        : function(depth, inSpace);
  }

  private Expression function(int depth, boolean inSpace) {
    int choice = random.nextInt(10);
    if (depth <= 0) {
      return depth == 0 && choice < 2
          ? shape(-1, inSpace)
          : filled(Kind.FUNCTION, pick(Templates.SIMPLE_FUNCTIONS), depth, inSpace);
    }
    if (choice < 6) {
      List<String> templates = choice < 4 ? Templates.FUNCTIONS : Templates.PARTIAL_FUNCTIONS;
      return filled(Kind.FUNCTION, pick(templates), depth, inSpace);
    }
    return call(
        pick(
            BuiltinCalls.ALL.stream()
                .filter(
                    call -> !call.isCurve() && !call.isSlow() && (inSpace || !call.needsSpace()))
                .toList()),
        depth,
        inSpace);
  }

  /** Most curves have a few corners only, since a smooth one makes every job many times slower. */
  private Expression curve(int depth) {
    boolean hasCorners = depth <= 0 && random.nextInt(4) > 0;
    List<Call> calls =
        BuiltinCalls.ALL.stream()
            .filter(
                call -> call.isCurve() && (depth > 0 || !call.templates().get(0).contains("$c")))
            .filter(call -> !hasCorners || call.builtin().role() == BuiltinEntry.Role.CORNERS)
            .toList();
    return call(pick(calls), depth, false);
  }

  private Expression call(Call call, int depth, boolean inSpace) {
    return filled(
        call.isCurve() ? Kind.CURVE : Kind.FUNCTION, pick(call.templates()), depth, inSpace);
  }

  private Expression filled(Kind kind, String template, int depth, boolean inSpace) {
    List<Expression> parts = new ArrayList<>();
    Map<String, Integer> shared = new HashMap<>();
    String text =
        HOLE.matcher(template)
            .replaceAll(
                hole -> {
                  Integer known = shared.get(hole.group());
                  if (known != null) {
                    return "#" + known;
                  }
                  if (!hole.group(2).isEmpty()) {
                    shared.put(hole.group(), parts.size());
                  }
                  parts.add(partFor(hole, depth - 1, inSpace));
                  return "#" + (parts.size() - 1);
                });
    return new Expression(kind, text, parts, false);
  }

  private Expression partFor(MatchResult hole, int depth, boolean inSpace) {
    Expression part =
        switch (hole.group(1)) {
          case "f" -> function(depth, inSpace);
          case "s" -> shape(depth, inSpace);
          case "p" -> shape(depth, false);
          case "c" -> curve(depth);
          case "n" -> number(COORDINATES, -4, 4);
          case "r" -> number(SIZES, 0.2, 3);
          case "a" -> number(ANGLES, -3, 3);
          case "k" -> Expression.number(Integer.toString(2 + random.nextInt(4)));
          case "e" -> Expression.number(pick(EXPONENTS));
          case "v" -> argument(inSpace);
          default -> throw new IllegalArgumentException(hole.group());
        };
    boolean isUsedTwice = !hole.group(2).isEmpty() && part.kind() == Kind.FUNCTION;
    return part.kind() != Kind.FIXED_TEXT && random.nextInt(isUsedTwice ? 2 : 12) == 0
        ? part.named()
        : part;
  }

  private Expression argument(boolean inSpace) {
    String name = List.of("x", "y", "z").get(random.nextInt(inSpace ? 3 : 2));
    return new Expression(Kind.FIXED_TEXT, name, List.of(), false);
  }

  /** Mostly a round number, as people type them. */
  private Expression number(List<String> round, double from, double to) {
    return Expression.number(
        random.nextInt(7) > 0
            ? pick(round)
            : "(" + Math.round(100 * random.nextDouble(from, to)) / 100.0 + ")");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
