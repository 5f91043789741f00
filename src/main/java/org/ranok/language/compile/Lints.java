package org.ranok.language.compile;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Formula;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Warnings about what is legal, but is seldom what its author meant. */
final class Lints {

  /** Each finite difference loses a third of the digits, so three nested ones leave none. */
  private static final int MAX_NESTED_DIFFERENCES = 2;

  private Lints() {}

  static void derivative(Invocation call, Formula derivative) {
    if (derivative.nestedDifferences() > MAX_NESTED_DIFFERENCES) {
      call.warn(
          Message.of("compile.derivative.inexact"), Message.of("compile.derivative.inexact-hint"));
    }
  }

  /** Warns of a definition such as {@code y = x^2}, which reads like the equation of a curve. */
  static void hiddenArgument(Statement.Definition definition, Diagnostics diagnostics) {
    String name = definition.name().text();
    Span whole = definition.span();
    String inequality =
        name + " > " + whole.text().substring(whole.text().indexOf('=') + 1).strip();
    Diagnostic warning =
        Diagnostic.warning(
            definition.name().span(),
            Message.of("compile.argument.hidden", Text.quote(name)),
            Message.of("compile.argument.hidden-hint", inequality));
    diagnostics.add(
        definition.keyword() == null
            ? warning
            : warning.fixedBy(definition.keyword().through(whole), "RETURN " + inequality));
  }

  /** Warns of each definition below RETURN that nothing uses. */
  static void belowReturn(
      Statement returned, Source source, SymbolTable symbols, Diagnostics diagnostics) {
    List<Symbol> below =
        symbols.symbols().stream()
            .filter(
                symbol ->
                    symbol.isIn(source)
                        && symbol.definition().isPresent()
                        && symbol.span().orElseThrow().start() >= returned.span().end())
            .toList();
    if (below.isEmpty()) {
      return;
    }
    Set<Symbol> read =
        symbols.references().stream()
            .map(SymbolTable.Reference::symbol)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    for (Symbol symbol : below) {
      if (!read.contains(symbol)) {
        diagnostics.add(
            Diagnostic.warning(
                symbol.span().orElseThrow(),
                Message.of("compile.return.too-early"),
                Message.of("compile.return.too-early-hint", returned.span().line())));
      }
    }
  }
}
