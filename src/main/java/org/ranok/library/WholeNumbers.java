package org.ranok.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ranok.language.compile.Builtin;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Statement;

/** Finds the definitions that a slider must keep whole, such as those that a loop's bound uses. */
public final class WholeNumbers {
  private final SymbolTable symbols;
  private final List<Expr> expressions = new ArrayList<>();
  private final List<Statement.Definition> functions = new ArrayList<>();
  private final Set<Symbol> seen = new HashSet<>();
  private final Deque<Expr> queue = new ArrayDeque<>();

  private WholeNumbers(CompileResult compiled) {
    symbols = compiled.symbols();
    for (Symbol symbol : symbols.symbols()) {
      Statement.Definition definition = symbol.definition().orElse(null);
      if (definition != null) {
        expressions.addAll(definition.body().descendants());
        if (symbol.hasParameters()) {
          functions.add(definition);
        }
      }
    }
    for (Statement statement : compiled.statements()) {
      if (statement instanceof Statement.Result result) {
        expressions.addAll(result.body().descendants());
      } else if (statement instanceof Statement.Setting setting
          && setting.keyword() == Statement.Keyword.RECTBMP) {
        queue.addAll(setting.arguments());
      }
    }
  }

  public static Set<Symbol> of(CompileResult compiled) {
    return new WholeNumbers(compiled).find();
  }

  private Set<Symbol> find() {
    for (Expr part : expressions) {
      if (part instanceof Expr.Loop loop) {
        queue.addAll(List.of(loop.from(), loop.to()));
      } else if (part instanceof Expr.Call call) {
        symbols
            .builtinOf(call.name())
            .flatMap(builtin -> Builtins.entry(builtin.name()))
            .ifPresent(builtin -> queueArgument(call, builtin.wholeArgument()));
      }
    }
    while (!queue.isEmpty()) {
      Expr part = queue.pop();
      if (part instanceof Expr.Call call && isRounding(call)) {
        continue;
      }
      queue.addAll(part.children());
      if ((part instanceof Expr.Call call ? call.name() : part) instanceof Expr.Name name) {
        symbols.symbolOf(name).filter(seen::add).ifPresent(this::follow);
      }
    }
    return seen;
  }

  private boolean isRounding(Expr.Call call) {
    String builtin = symbols.builtinOf(call.name()).map(Builtin::name).orElse("");
    return List.of("FLOOR", "CEIL", "ROUND").contains(builtin);
  }

  /** Follows a symbol to its definition or, for a parameter, to what the calls pass. */
  private void follow(Symbol symbol) {
    symbol.definition().ifPresent(definition -> queue.add(definition.body()));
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
      for (Expr part : expressions) {
        if (part instanceof Expr.Call call
            && symbols
                .symbolOf(call.name())
                .flatMap(Symbol::definition)
                .filter(called -> called.span().equals(function.span()))
                .isPresent()) {
          queueArgument(call, place);
        }
      }
    }
  }

  private void queueArgument(Expr.Call call, int place) {
    if (place >= 0 && place < call.arguments().size()) {
      queue.add(call.arguments().get(place));
    }
  }
}
