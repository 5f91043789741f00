package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Statement;

/**
 * What each name of a script means, as the compiler found it. It is there even if the script has
 * errors.
 */
public final class SymbolTable {
  /**
   * One use of a name. It has neither a symbol nor a built-in if it is not defined.
   *
   * @param statementIndex as for a {@linkplain Symbol#statementIndex symbol}
   */
  public record Reference(
      Expr.Name name, @Nullable Symbol symbol, @Nullable Builtin builtin, int statementIndex) {}

  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final IdentityHashMap<Expr.Name, Reference> byUse = new IdentityHashMap<>();
  private final IdentityHashMap<Expr.Name, Symbol> locals = new IdentityHashMap<>();
  private final List<Double> alphas = new ArrayList<>();

  /** Notes that the script's next statement begins, or, after the last, that it ends. */
  void beginStatement(double alpha) {
    alphas.add(alpha);
  }

  int statementIndex() {
    return alphas.size() - 1;
  }

  void add(Symbol symbol) {
    symbols.add(symbol);
  }

  Symbol local(Expr.Name declaration, double alpha) {
    return locals.computeIfAbsent(
        declaration,
        name ->
            new Symbol(name.text(), Symbol.Kind.LOCAL, name.span(), null, statementIndex(), alpha));
  }

  void bind(Expr.Name use, @Nullable Symbol symbol, @Nullable Builtin builtin) {
    Reference known = byUse.get(use);
    // A loop meets a use again and again, but only a file that is included twice gives it another
    // meaning.
    if (known == null || known.statementIndex != statementIndex()) {
      Reference reference = new Reference(use, symbol, builtin, statementIndex());
      byUse.put(use, reference);
      references.add(reference);
    }
  }

  /** All but the local ones, in the order of their definitions, those of included files too. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  public Optional<Symbol> symbolOf(Expr.Name use) {
    return Optional.ofNullable(byUse.get(use)).map(Reference::symbol);
  }

  public Optional<Builtin> builtinOf(Expr.Name use) {
    return Optional.ofNullable(byUse.get(use)).map(Reference::builtin);
  }

  /**
   * The R-system in force at one of the script's own statements; for the index after the last, at
   * its end.
   */
  public double alphaAt(int statementIndex) {
    return alphas.get(Math.min(statementIndex, alphas.size() - 1));
  }

  /** Whether a definition reads an earlier one of its own name, as {@code w = w & y} does. */
  public boolean buildsOnItself(Statement.Definition definition) {
    boolean isCallable = !definition.parameters().isEmpty();
    return definition.body().descendants().stream()
        .map(part -> part instanceof Expr.Call call ? call.name() : part)
        .flatMap(part -> part instanceof Expr.Name name ? symbolOf(name).stream() : Stream.empty())
        .anyMatch(
            read ->
                read.kind() != Symbol.Kind.LOCAL
                    && read.name().equals(definition.name().text())
                    && read.hasParameters() == isCallable);
  }

  /**
   * The last definition of each name without parameters that {@linkplain Symbol#hasValue has a
   * value}, in their order.
   */
  public List<Symbol> values() {
    Map<String, Symbol> latest = new LinkedHashMap<>();
    for (Symbol symbol : symbols) {
      if (symbol.hasValue()) {
        latest.remove(symbol.name());
        latest.put(symbol.name(), symbol);
      }
    }
    return List.copyOf(latest.values());
  }

  /** Those of {@link #values} that are not constants. */
  public List<Symbol> functions() {
    return values().stream().filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT).toList();
  }
}
