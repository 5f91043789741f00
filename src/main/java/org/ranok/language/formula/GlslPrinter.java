package org.ranok.language.formula;

import java.util.Locale;
import java.util.Map;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Prints a GLSL function in single precision, which fits a shader of any version. */
final class GlslPrinter extends CodePrinter {
  /** This matches the keywords, the words kept for later versions, and the functions called. */
  private static final String RESERVED =
      "attribute|const|uniform|varying|buffer|shared|coherent|volatile|restrict|readonly|writeonly|layout|centroid|flat|smooth|noperspective|patch|sample|invariant|precise|break|continue|do|for|while|switch|case|default|if|else|subroutine|in|out|inout|u?int|void|bool|true|false|float|double|discard|return|(low|medium|high|super)p|precision|struct|common|partition|active|asm|class|union|enum|typedef|template|this|resource|goto|(no)?inline|public|static|extern|external|interface|long|short|half|fixed|unsigned|input|output|filter|sizeof|cast|namespace|using|packed|main"
          + "|[biudhf]?vec\\d|d?mat\\d.*|[iu]?(sampler|image|texture).*|atomic_uint|(?i:gl)_.*|sqrt|exp|log2?|pow|a?(sin|cos|tan)|floor|ceil|sign|mod|abs|min|max|length";

  private static final double MAX_FLOAT = 3.4e38;

  GlslPrinter() {
    super(
        RESERVED,
        withChoices(
            "",
            "float",
            Map.of(
                "square", "float square(float a) { return a * a; }",
                "power",
                    "float power(float a, float b) {\n  if (!(a < b || a >= b)) return a + b;\n  if (a < 0.0 && b != floor(b)) return sqrt(a);\n  return b == 0.0 ? 1.0 : (a < 0.0 && mod(b, 2.0) == 1.0 ? -1.0 : 1.0) * pow(abs(a), b);\n}",
                "finite_or_nan", "float finite_or_nan(float a) { return a + 0.0 * a; }",
                "hypot", "float hypot(float a, float b) { return length(vec2(a, b)); }",
                "log10", "float log10(float a) { return log(a) / log(10.0); }",
                "nearest", "float nearest(float a) { return sign(a) * floor(abs(a) + 0.5); }",
                "sh", "float sh(float a) { return (exp(a) - exp(-a)) / 2.0; }",
                "ch", "float ch(float a) { return (exp(a) + exp(-a)) / 2.0; }",
                "th", "float th(float a) { return 1.0 - 2.0 / (exp(2.0 * a) + 1.0); }")));
  }

  @Override
  String program(Listing listing) {
    String function = functionInC(listing, "float");
    return "#ifdef GL_ES\nprecision highp float;\n#endif\n\n" + helpers("\n\n") + function;
  }

  @Override
  Printed number(double value) {
    if (value > MAX_FLOAT) {
      throw new InputException(Message.of("formula.glsl.number-too-large", Numbers.exact(value)));
    }
    return super.number(value);
  }

  @Override
  String function(String builtin) {
    return switch (builtin) {
      case "LN" -> "log";
      case "ATAN2" -> "atan";
      case "MIN" -> "minimum";
      case "MAX" -> "maximum";
      case "SIGN" -> "signum";
      case "POW" -> "power";
      case "ROUND" -> "nearest";
      case "SINH" -> "sh";
      case "COSH" -> "ch";
      case "TANH" -> "th";
      default -> builtin.toLowerCase(Locale.ROOT);
    };
  }
}
