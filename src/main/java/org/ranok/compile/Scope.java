package org.ranok.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.syntax.Diagnostic;
import org.ranok.syntax.Diagnostics;
import org.ranok.syntax.Expr;
import org.ranok.syntax.Source;
import org.ranok.text.Spelling;
import org.ranok.text.Text;

/** Finds what a name means at a place, and explains why if it means nothing. */
final class Scope {
  final NameTable<Value> values = new NameTable<>();
  final NameTable<UserFunction> functions = new NameTable<>();

  private final Diagnostics diagnostics;
  private final ForwardReferences forwardReferences;

  /** What a call names: one of the two. */
  record Callee(@Nullable UserFunction function, @Nullable Builtin builtin) {}

  Scope(Diagnostics diagnostics, ForwardReferences forwardReferences) {
    this.diagnostics = diagnostics;
    this.forwardReferences = forwardReferences;
  }

  /** The meaning of a name without brackets; the built-in constants are left to the caller. */
  @Nullable Value value(Expr.Name name, Context context) {
    Value exact = exactValue(name.text(), name, context);
    if (exact != null || context.builtIn() || Builtins.isConstant(name.text())) {
      return exact;
    }
    Set<String> twins =
        new LinkedHashSet<>(values.inAnyCase(name.text(), context.order(), source(name)));
    context.localNames().stream().filter(name.text()::equalsIgnoreCase).forEach(twins::add);
    String twin = soleTwin(name, twins);
    if (twin != null) {
      return exactValue(twin, name, context);
    }
    diagnostics.add(unknownValue(name, context, twins));
    return Value.UNKNOWN;
  }

  Callee callee(Expr.Name name, Context context) {
    NameTable.Entry<UserFunction> own = null;
    if (!context.builtIn()) {
      own = functions.find(name.text(), context.order(), source(name));
      String twin =
          own != null
              ? null
              : soleTwin(name, functions.inAnyCase(name.text(), context.order(), source(name)));
      own = twin == null ? own : functions.find(twin, context.order(), source(name));
    }
    if (own != null) {
      return new Callee(own.meaning(), null);
    }
    Builtin builtin = Builtins.find(name.text()).filter(each -> !each.isConstant()).orElse(null);
    if (builtin == null) {
      diagnostics.add(unknownFunction(name, context));
    }
    return new Callee(null, builtin);
  }

  private @Nullable Value exactValue(String text, Expr.Name at, Context context) {
    Value local = context.local(text);
    if (local != null) {
      return local;
    }
    NameTable.Entry<Value> entry =
        context.builtIn() ? null : values.find(text, context.order(), source(at));
    return entry == null ? null : entry.meaning();
  }

  /** The one name that differs only in case, with a warning; none if this name comes later. */
  private @Nullable String soleTwin(Expr.Name name, Collection<String> twins) {
    if (twins.size() != 1 || forwardReferences.definitionBelow(name) != null) {
      return null;
    }
    String twin = twins.iterator().next();
    diagnostics.add(
        Diagnostic.warning(
            name.span(),
            Text.quote(name.text()) + " is taken as " + Text.quote(twin),
            "Capital and small letters differ in your own names: write " + twin + "."));
    return twin;
  }

  private Diagnostic unknownValue(Expr.Name name, Context context, Set<String> twins) {
    String quoted = Text.quote(name.text());
    Diagnostic misplaced = forwardReferences.explain(name, false);
    if (misplaced != null) {
      return misplaced;
    }
    if (twins.size() > 1) {
      return Diagnostic.error(
          name.span(),
          quoted + " could be " + String.join(" or ", twins),
          "Write it in the case of its definition.");
    }
    Optional<Builtin> builtin = Builtins.find(name.text());
    if (builtin.isPresent() || functions.find(name.text(), context.order(), source(name)) != null) {
      return Diagnostic.error(
          name.span(),
          quoted + " needs its arguments in brackets",
          "Write "
              + builtin.map(Builtin::signature).orElse(name.text() + "(...)")
              + "; a power comes after the brackets.");
    }
    List<String> known = context.localNames();
    known.addAll(values.recent(context.order(), source(name)));
    known.addAll(List.of("PI", "π"));
    return unknown(
        name,
        known,
        productOfKnown(name.text(), known)
            .orElse("Define it above with CONSTANT or FUNCTION, or list it after ARGUMENT."));
  }

  private Diagnostic unknownFunction(Expr.Name name, Context context) {
    String text = name.text();
    if (exactValue(text, name, context) != null || Builtins.isConstant(text)) {
      return Diagnostic.error(
          name.span(),
          "a * is missing after " + Text.quote(text) + ", which takes no arguments",
          "Write "
              + text
              + "*(...) to multiply, just "
              + text
              + " for the function itself, or AT("
              + text
              + ", X, Y) for its value at another point.");
    }
    Diagnostic misplaced = forwardReferences.explain(name, true);
    if (misplaced != null) {
      return misplaced;
    }
    Optional<String> ours = ForeignNames.ours(text);
    if (ours.isPresent()) {
      return Diagnostic.error(
          name.span(),
          Text.quote(text) + " is written otherwise here",
          "Write " + ours.get() + ".");
    }
    List<String> known = new ArrayList<>(functions.recent(context.order(), source(name)));
    known.addAll(Builtins.names());
    return unknown(name, known, "Define it above, as in FUNCTION " + text + "(a) = ...");
  }

  private static Diagnostic unknown(Expr.Name name, List<String> known, String otherwise) {
    Optional<String> meant = Spelling.nearest(name.text(), known);
    String note = meant.map(each -> Spelling.lookalikeNote(name.text(), each)).orElse("");
    String hint =
        meant
            .map(
                each ->
                    note.isEmpty()
                        ? "Did you mean " + each + "?"
                        : "Switch the keyboard layout and type " + each + " again.")
            .orElse(otherwise);
    return Diagnostic.error(name.span(), Text.quote(name.text()) + " is not defined" + note, hint);
  }

  private static Optional<String> productOfKnown(String text, List<String> known) {
    return known.stream()
        .filter(first -> text.startsWith(first) && known.contains(text.substring(first.length())))
        .findFirst()
        .map(
            first ->
                "If it is a product, a * is missing: "
                    + first
                    + "*"
                    + text.substring(first.length())
                    + ".");
  }

  private static Source source(Expr.Name name) {
    return name.span().source();
  }
}
