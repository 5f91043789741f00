package org.ranok.language.formula;

import java.util.Locale;
import java.util.Map;

/** Prints a C99 function in double precision. */
final class CPrinter extends CodePrinter {
  /** This matches the keywords, the functions that are called, and the macros of math.h. */
  private static final String RESERVED =
      "auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|volatile|while|asm|typeof|bool|true|false|linux|unix"
          + "|sqrt|hypot|exp|log|log10|log2|pow|a?(sin|cos|tan)[h2]?|floor|ceil|round|fabs|fmod|fmin|fmax|isnan|isinf|NAN|INFINITY|HUGE.*|M_.*|FP_.*|MATH_.*|math_.*|MAXFLOAT";

  CPrinter() {
    super(
        RESERVED,
        withChoices(
            "static ",
            "double",
            Map.of(
                "square", "static double square(double a) { return a * a; }",
                "power",
                    "static double power(double a, double b) {\n  return isnan(a) || isnan(b) || (fabs(a) == 1 && isinf(b)) ? NAN : pow(a, b);\n}",
                "finite_or_nan",
                    "static double finite_or_nan(double a) { return isinf(a) ? NAN : a; }",
                "norm",
                    "static double norm(double a, double b) { return isnan(a) || isnan(b) ? NAN : hypot(a, b); }",
                "mod",
                    "static double mod(double a, double b) {\n  double rest = fmod(a, b);\n  return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;\n}")));
  }

  @Override
  String program(Listing listing) {
    String function = functionInC(listing, "double");
    return "#include <math.h>\n\n" + helpers("\n\n") + function;
  }

  @Override
  String function(String builtin) {
    String name = builtin.toLowerCase(Locale.ROOT);
    return switch (builtin) {
      case "LN" -> "log";
      case "ABS" -> "fabs";
      case "MIN", "MAX" -> name + "imum";
      case "SIGN" -> "signum";
      case "POW" -> "power";
      case "HYPOT" -> "norm";
      default -> name;
    };
  }
}
