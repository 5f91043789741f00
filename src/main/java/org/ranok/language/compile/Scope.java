package org.ranok.language.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Graph;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Source;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Finds what a name means at a place, and records that in the symbol table. */
final class Scope {
  final NameTable<Value> values = new NameTable<>();
  final NameTable<UserFunction> functions = new NameTable<>();
  private final Diagnostics diagnostics;
  private final SymbolTable symbols;
  private final Graph graph;
  private final ForwardReferences forwardReferences;
  private final UnknownNames unknown;
  private final Library library;

  /** What a call refers to. At most one part is set, and neither is if the name is undefined. */
  record Callee(@Nullable UserFunction function, @Nullable Builtin builtin) {}

  Scope(Compilation compilation, ForwardReferences forwardReferences) {
    diagnostics = compilation.diagnostics;
    symbols = compilation.symbols;
    graph = compilation.graph;
    this.forwardReferences = forwardReferences;
    library = compilation.host.library();
    unknown = new UnknownNames(values, functions, forwardReferences, library);
  }

  /** Returns the meaning of a name without brackets. */
  Value value(Expr.Name name, Context context) {
    Value exact = valueNamed(name.text(), name, context);
    if (exact != null) {
      return exact;
    }
    Optional<Builtin> constant = library.find(name.text()).filter(Builtin::isConstant);
    if (constant.isPresent()) {
      bind(name, context, null, constant.get());
      return new Value.Real(graph.constant(constant.get().constant().orElseThrow()));
    }
    Set<String> caseVariants =
        new LinkedHashSet<>(values.inAnyCase(name.text(), context.order(), name.span().source()));
    context.localNames().stream().filter(name.text()::equalsIgnoreCase).forEach(caseVariants::add);
    String variant = soleCaseVariant(name, caseVariants);
    if (variant != null) {
      return requireNonNull(valueNamed(variant, name, context));
    }
    bind(name, context, null, null);
    diagnostics.add(unknown.value(name, context, caseVariants));
    return Value.UNKNOWN;
  }

  Callee callee(Expr.Name name, Context context) {
    Builtin builtin = library.find(name.text()).filter(each -> !each.isConstant()).orElse(null);
    // A script may redefine a built-in for itself, but not for the files that it includes.
    NameTable.Entry<UserFunction> own =
        context.builtIn()
            ? null
            : function(name, context, builtin == null ? 0 : context.fileStart());
    bind(name, context, own == null ? null : own.symbol(), own == null ? builtin : null);
    if (own == null && builtin == null) {
      diagnostics.add(unknown.function(name, context));
    }
    return own == null ? new Callee(null, builtin) : new Callee(own.meaning(), null);
  }

  /** Finds a function among the definitions whose order is at least {@code from}. */
  private NameTable.@Nullable Entry<UserFunction> function(
      Expr.Name name, Context context, int from) {
    Source source = name.span().source();
    NameTable.Entry<UserFunction> exact = functions.find(name.text(), context.order(), source);
    if (exact != null && exact.order() >= from) {
      return exact;
    }
    List<String> caseVariants =
        new ArrayList<>(functions.inAnyCase(name.text(), context.order(), source));
    caseVariants.removeIf(
        variant -> requireNonNull(functions.find(variant, context.order(), source)).order() < from);
    String variant = soleCaseVariant(name, caseVariants);
    return variant == null ? null : functions.find(variant, context.order(), source);
  }

  private @Nullable Value valueNamed(String text, Expr.Name use, Context context) {
    Context.Local local = context.local(text);
    if (local != null) {
      if (context.call() == null) {
        symbols.bind(use, symbols.local(local.declaration(), context.alpha()), null);
      }
      return local.value();
    }
    NameTable.Entry<Value> entry =
        context.builtIn() ? null : values.find(text, context.order(), use.span().source());
    if (entry == null) {
      return null;
    }
    bind(use, context, entry.symbol(), null);
    return entry.meaning();
  }

  /** Records a use, except within a call: a function's body was bound where it is defined. */
  private void bind(
      Expr.Name use, Context context, @Nullable Symbol symbol, @Nullable Builtin builtin) {
    if (context.call() == null) {
      symbols.bind(use, symbol, builtin);
    }
  }

  /** Returns the only case variant, with a warning, unless the name itself is defined below. */
  private @Nullable String soleCaseVariant(Expr.Name name, Collection<String> caseVariants) {
    if (caseVariants.size() != 1 || forwardReferences.definitionBelow(name) != null) {
      return null;
    }
    String variant = caseVariants.iterator().next();
    diagnostics.add(
        Diagnostic.style(
                name.span(),
                Message.of("compile.name.wrong-case", Text.quote(name.text()), Text.quote(variant)),
                Message.of("compile.name.wrong-case-hint", variant))
            .fixedBy(variant));
    return variant;
  }
}
