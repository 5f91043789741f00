package org.ranok.library;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Explains how to write a function that has another name in print or in other languages. */
final class ForeignNames {
  /** These differ from a built-in only in name, so the error can offer a fix. */
  private static final Map<String, String> RENAMED =
      Map.of("cot", "CTG", "lg", "LOG10", "sh", "SINH", "ch", "COSH", "th", "TANH", "sgn", "SIGN");

  private static final Map<String, String> REWRITTEN =
      Map.of("not", "-a", "power", "a^b", "arcctg", "PI/2 - ATAN(a)");

  private ForeignNames() {}

  static Optional<Diagnostic> explain(Expr.Name name) {
    String foreign = name.text().toLowerCase(Locale.ROOT);
    String renamed = RENAMED.get(foreign);
    String ours = renamed != null ? renamed + "(a)" : REWRITTEN.get(foreign);
    if (ours == null && !foreign.equals("sqr")) {
      return Optional.empty();
    }
    Message hint =
        ours == null
            ? Message.of("library.foreign-name.sqr-hint")
            : Message.of("library.foreign-name.hint", ours);
    Message problem = Message.of("library.foreign-name", Text.quote(name.text()));
    Diagnostic error = Diagnostic.error(name.span(), problem, hint);
    return Optional.of(renamed == null ? error : error.fixedBy(renamed));
  }
}
