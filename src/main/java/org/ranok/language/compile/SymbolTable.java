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

/** Links each use of a name to its definition. It is filled even if the script has errors. */
public final class SymbolTable {
  /** One use of a name. An undefined name has neither a symbol nor a built-in. */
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
    // A loop repeats a use with the same meaning. Only a second INCLUDE can give it another.
    if (known == null || known.statementIndex != statementIndex()) {
      Reference reference = new Reference(use, symbol, builtin, statementIndex());
      byUse.put(use, reference);
      references.add(reference);
    }
  }

  /** Returns the symbols in order of definition, with included ones and without local ones. */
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

  /** Returns the α in force at a statement of the script. A higher index means the script's end. */
  public double alphaAt(int statementIndex) {
    return alphas.get(Math.min(statementIndex, alphas.size() - 1));
  }

  /** Tells whether a definition reads an earlier one of its own name, as {@code w = w & y} does. */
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

  /** Returns, in order, the last definition of each name that has a node in the graph. */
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

  /** Returns those of {@link #values} that are not constants. */
  public List<Symbol> functions() {
    return values().stream().filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT).toList();
  }
}
