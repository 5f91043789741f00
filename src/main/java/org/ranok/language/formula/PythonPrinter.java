package org.ranok.language.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Term;
import org.ranok.support.text.Numbers;

/** Prints a Python function of numbers, or of NumPy arrays of any shapes that broadcast. */
final class PythonPrinter extends CodePrinter {
  private static final String RESERVED =
      "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|np|float";
  private static final String INDENT = "        ";

  PythonPrinter() {
    super(
        RESERVED,
        Map.of(
            "nearest",
            "def nearest(a):\n    return np.sign(a) * np.floor(np.abs(a) + 0.5)",
            "if_less",
            "def if_less(a, b, c, d):\n    return np.where(a < b, c, np.where(a >= b, d, np.nan))",
            "power",
            "def power(a, b):\n    undefined = np.isnan(a) | np.isnan(b) | ((np.abs(a) == 1) & np.isinf(b))\n    return np.where(undefined, np.nan, np.power(a, b))",
            "finite_or_nan",
            "def finite_or_nan(a):\n    return a + 0.0 * a",
            "norm",
            "def norm(a, b):\n    return np.where(np.isnan(a) | np.isnan(b), np.nan, np.hypot(a, b))"));
  }

  @Override
  String program(Listing listing) {
    String parameters = parameters(listing, "");
    StringBuilder text = new StringBuilder("def f(" + parameters + "):\n");
    text.append(
        listing.axes().stream()
            .map(axis -> "np.asarray(" + name(axis.name()) + ", float)")
            .collect(
                Collectors.joining(", ", "    " + parameters + " = np.broadcast_arrays(", ")\n")));
    text.append("    with np.errstate(all=\"ignore\"):\n");
    for (Listing.Definition definition : listing.definitions()) {
      // Python's own numbers would raise an error where RANOK's are undefined.
      String value = text(definition.term());
      text.append(INDENT)
          .append(name(definition.name()))
          .append(" = ")
          .append(definition.isConstant() ? "np.float64(" + value + ")" : value)
          .append('\n');
    }
    String result = result(listing);
    text.append(INDENT + "return ")
        .append(
            listing.isConstant()
                ? "np.full_like(" + name(listing.axes().get(0).name()) + ", " + result + ")"
                : result)
        .append('\n');
    return "import numpy as np\n\n\n" + helpers("\n\n\n") + text;
  }

  @Override
  String function(String builtin) {
    String name = builtin.toLowerCase(Locale.ROOT);
    return switch (builtin) {
      case "ROUND" -> "nearest";
      case "LN" -> "np.log";
      case "POW" -> "power";
      case "HYPOT" -> "norm";
      case "IF_LESS", "FINITE_OR_NAN" -> name;
      case "MIN", "MAX" -> "np." + name + "imum";
      case "ASIN", "ACOS", "ATAN", "ATAN2" -> "np.arc" + name.substring(1);
      default -> "np." + name;
    };
  }

  @Override
  Printed product(Term.Binary product) {
    return product.operator() == '/' && product.right().equals(Term.of(0))
        ? new Printed(call("DIVIDE", List.of(text(product.left()), "0.0")), ATOM)
        : super.product(product);
  }

  @Override
  Printed power(Term.Binary power) {
    // Python's x**0 is 1 even where x is undefined.
    if (!power.isWholePower()
        || power.right().equals(Term.of(0))
        || power.left() instanceof Term.Literal) {
      return new Printed(call("POW", List.of(text(power.left()), text(power.right()))), ATOM);
    }
    String exponent = Numbers.exact(((Term.Literal) power.right()).value());
    return new Printed(operand(power.left(), ATOM) + "**" + exponent, POWER);
  }
}
