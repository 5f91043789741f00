package org.ranok.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Statement;

/**
 * Finds the definitions whose values must stay whole, since a loop's bound or the like rests on
 * them.
 */
public final class WholeNumbers {
  private final SymbolTable symbols;
  private final List<Expr> everything = new ArrayList<>();
  private final List<Statement.Definition> functions = new ArrayList<>();
  private final Set<Symbol> seen = new HashSet<>();
  private final Deque<Expr> waiting = new ArrayDeque<>();

  private WholeNumbers(CompileResult compiled) {
    symbols = compiled.symbols();
    for (Symbol symbol : symbols.symbols()) {
      symbol
          .definition()
          .ifPresent(
              definition -> {
                everything.addAll(definition.body().descendants());
                if (symbol.hasParameters()) {
                  functions.add(definition);
                }
              });
    }
    for (Statement statement : compiled.statements()) {
      if (statement instanceof Statement.Result result) {
        everything.addAll(result.body().descendants());
      } else if (statement instanceof Statement.Setting setting
          && setting.keyword() == Statement.Keyword.RECTBMP) {
        waiting.addAll(setting.arguments());
      }
    }
  }

  public static Set<Symbol> of(CompileResult compiled) {
    return new WholeNumbers(compiled).find();
  }

  private Set<Symbol> find() {
    for (Expr part : everything) {
      if (part instanceof Expr.Loop loop) {
        waiting.addAll(List.of(loop.from(), loop.to()));
      } else if (part instanceof Expr.Call call) {
        symbols
            .builtinOf(call.name())
            .flatMap(builtin -> Builtins.entry(builtin.name()))
            .ifPresent(builtin -> awaitArgument(call, builtin.wholeArgument()));
      }
    }
    while (!waiting.isEmpty()) {
      Expr part = waiting.pop();
      if (part instanceof Expr.Call call
          && symbols
              .builtinOf(call.name())
              .filter(builtin -> List.of("FLOOR", "CEIL", "ROUND").contains(builtin.name()))
              .isPresent()) {
        continue;
      }
      waiting.addAll(part.children());
      if ((part instanceof Expr.Call call ? call.name() : part) instanceof Expr.Name name) {
        symbols.symbolOf(name).filter(seen::add).ifPresent(this::follow);
      }
    }
    return seen;
  }

  /** Follows a symbol to its definition or, for a parameter, to what the calls pass. */
  private void follow(Symbol symbol) {
    symbol.definition().ifPresent(definition -> waiting.add(definition.body()));
    if (symbol.kind() != Symbol.Kind.LOCAL) {
      return;
    }
    for (Statement.Definition function : functions) {
      int place =
          function.parameters().stream()
              .map(Expr.Name::span)
              .toList()
              .indexOf(symbol.span().orElseThrow());
      if (place < 0) {
        continue;
      }
      for (Expr part : everything) {
        if (part instanceof Expr.Call call
            && symbols
                .symbolOf(call.name())
                .flatMap(Symbol::definition)
                .filter(called -> called.span().equals(function.span()))
                .isPresent()) {
          awaitArgument(call, place);
        }
      }
    }
  }

  private void awaitArgument(Expr.Call call, int place) {
    if (place >= 0 && place < call.arguments().size()) {
      waiting.add(call.arguments().get(place));
    }
  }
}
