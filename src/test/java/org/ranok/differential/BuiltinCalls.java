package org.ranok.differential;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ranok.library.BuiltinEntry;
import org.ranok.library.Builtins;

/**
 * Makes a template of a call for each row of the table of built-ins. The names of its parameters
 * say what they take, so a new built-in needs a line here only if its syntax is its own.
 */
final class BuiltinCalls {
  private static final String POINTS = "$n, $n, $n, $n, $n, $n";
  private static final String REGION = "CIRCLE($n/4, $n/4, 1 + $r)";

  private static final Map<String, List<String>> OWN_SYNTAX =
      Map.ofEntries(
          Map.entry("DERIV", List.of("DERIV($f, $v)")),
          Map.entry("ELLIPSE", List.of("ELLIPSE($n, $n, $r, $r)")),
          Map.entry("AT", List.of("AT($s, $f, $v)", "AT($s, x - y/2, $f)")),
          Map.entry("POLYLINE", List.of("POLYLINE($n, $n, $n, $n)", "POLYLINE(" + POINTS + ")")),
          Map.entry(
              "POLYGON", List.of("POLYGON(" + POINTS + ")", "POLYGON($n, $n, " + POINTS + ")")),
          Map.entry("BEZIER", List.of("BEZIER(" + POINTS + ")", "BEZIER($n, $n, " + POINTS + ")")),
          Map.entry(
              "PARAMETRIC",
              List.of(
                  "PARAMETRIC(t, 0, 2*PI, $r*COS(t), $r*SIN($k*t), 48)",
                  "PARAMETRIC(t, -3, 3, t, $n*SIN(t), 24)")),
          Map.entry("JOIN", List.of("JOIN($c, $c)")),
          Map.entry("FLOB3", List.of("($r/2 - FLOB3(" + POINTS + "))")),
          Map.entry("INTERPOLATE", List.of("INTERPOLATE($s, $f, $s, $f)")),
          Map.entry("IMPLICIT", List.of("IMPLICIT(BEZIER(" + POINTS + "))")),
          Map.entry("POISSON", List.of("POISSON(" + REGION + ", $n, x)")),
          Map.entry("FIXED", List.of("POISSON(" + REGION + ", 1, FIXED(1, $n*y))")),
          Map.entry("FLUX", List.of("POISSON(" + REGION + ", $n, FLUX(1, x, 1))")),
          Map.entry("EIGENVALUE", List.of("EIGENVALUE(" + REGION + ", 1)")),
          Map.entry("MODE", List.of("MODE(" + REGION + ", 1)")),
          Map.entry("INTEGRAL", List.of("INTEGRAL(x + $n, " + REGION + ")")),
          Map.entry("MESH", List.of("MESH(\"src/test/resources/differential/wedge.obj\")")),
          Map.entry("CURVES", List.of("CURVES(\"src/test/resources/differential/arrow.csv\")")),
          Map.entry("MODEL", List.of("MODEL(\"src/test/resources/format-1/sample.fvm\")")),
          Map.entry("HEIGHT", List.of("HEIGHT(\"src/test/resources/hills.txt\", -3, -3, 3, 3)")));

  /** A call of one built-in. */
  record Call(BuiltinEntry builtin, List<String> templates) {
    boolean needsSpace() {
      return builtin.example().startsWith("ARGUMENT x, y, z");
    }

    /** The example of a curve measures the distance to it. */
    boolean isCurve() {
      return builtin.example().startsWith("DISTANCE(" + builtin.name() + "(")
          || builtin.role() == BuiltinEntry.Role.CONTROL_POINTS;
    }

    /** Whether compiling it solves an equation or integrates, which takes long. */
    boolean isSlow() {
      return templates.get(0).contains(REGION);
    }
  }

  static final List<Call> ALL =
      Builtins.topics().stream()
          .flatMap(topic -> topic.builtins().stream())
          .map(builtin -> new Call(builtin, templatesOf(builtin)))
          .toList();

  private BuiltinCalls() {}

  private static List<String> templatesOf(BuiltinEntry builtin) {
    if (OWN_SYNTAX.containsKey(builtin.name())) {
      return OWN_SYNTAX.get(builtin.name());
    }
    if (builtin.isConstant()) {
      return List.of(builtin.name());
    }
    String signature = builtin.signature();
    String parameters = signature.substring(signature.indexOf('(') + 1, signature.length() - 1);
    return List.of(
        Arrays.stream(parameters.replaceAll(" \\[.*", "").split(", "))
            .map(BuiltinCalls::holeFor)
            .collect(Collectors.joining(", ", builtin.name() + "(", ")")));
  }

  private static String holeFor(String parameter) {
    return switch (parameter) {
      case "w", "c", "t" -> "$s";
      case "curve" -> "$c";
      case "r", "k", "minor", "a1", "a2" -> "$r";
      case "major" -> "1 + $r";
      case "angle", "from", "to" -> "$a";
      case "alpha" -> "$r/5";
      case "p" -> "$e";
      case "..." -> "$f";
      default -> parameter.length() == 1 ? "$f" : "$n";
    };
  }
}
