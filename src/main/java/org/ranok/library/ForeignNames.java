package org.ranok.library;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** What functions are called in other languages and in print, and how they are written here. */
final class ForeignNames {
  /** Those that differ in name alone. */
  private static final Map<String, String> RENAMED =
      Map.of("cot", "CTG", "lg", "LOG10", "sh", "SINH", "ch", "COSH", "th", "TANH", "sgn", "SIGN");

  private static final Map<String, String> REWRITTEN =
      Map.of("not", "-a", "power", "a^b", "arcctg", "PI/2 - ATAN(a)");

  private ForeignNames() {}

  static Optional<Diagnostic> explain(Expr.Name name) {
    String foreign = name.text().toLowerCase(Locale.ROOT);
    String renamed = RENAMED.get(foreign);
    String ours = renamed != null ? renamed + "(a)" : REWRITTEN.get(foreign);
    Message hint =
        foreign.equals("sqr")
            ? Message.of("library.foreign-name.sqr-hint")
            : ours == null ? null : Message.of("library.foreign-name.hint", ours);
    return Optional.ofNullable(hint)
        .map(
            found ->
                Diagnostic.error(
                    name.span(),
                    Message.of("library.foreign-name", Text.quote(name.text())),
                    found))
        .map(error -> renamed == null ? error : error.fixedBy(renamed));
  }
}
