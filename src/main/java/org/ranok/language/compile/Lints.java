package org.ranok.language.compile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ranok.engine.graph.Formula;
import org.ranok.geometry.Curve;
import org.ranok.language.syntax.DecimalComma;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** Warnings about what is legal, but is seldom what its author meant. */
final class Lints {
  /** As a fraction of a curve's length: more than its chords stray from it. */
  private static final double RETRACING = 2e-4;

  /** Each difference loses a third of the digits, so three leave none. */
  private static final int MAX_NESTED_DIFFERENCES = 2;

  private Lints() {}

  /** {@code MAX(x, 0,75)} takes any number of values, so the comma is no error. */
  static void decimalCommaInList(Invocation call) {
    Diagnostic comma =
        call.count() > 2 && !call.context.builtIn() ? DecimalComma.among(call.arguments()) : null;
    if (comma != null && !call.arguments().stream().allMatch(Expr.Literal.class::isInstance)) {
      String written = comma.span().text();
      call.warn(
          Diagnostic.warning(
                  comma.span(),
                  Message.of("compile.lints.read-two-values", Text.quote(written)),
                  Message.of("compile.lints.number-put-space-after", written.replace(',', '.')))
              .fixedBy(written.replace(',', '.')));
    }
  }

  /**
   * In a script of three arguments, coordinates that come in threes are meant as points of space.
   */
  static void pointsOfSpace(Invocation call) {
    if (call.compilation.domain.axes().size() < 3
        || call.count() % 3 != 0
        || isGroupedBy(2, call)) {
      return;
    }
    if (isGroupedBy(3, call) || (call.count() == 6 && call.builtin().name().equals("FLOB"))) {
      call.warn(
          Diagnostic.warning(
              call.place(),
              Message.of("compile.lints.takes-points-plane-these", call.name(), call.count() / 2),
              Message.of("compile.lints.segment-space-pa-pb")));
    }
  }

  /** Whether more space follows every so many arguments than any other. */
  private static boolean isGroupedBy(int size, Invocation call) {
    int narrowestBetween = Integer.MAX_VALUE;
    int widestWithin = 0;
    for (int k = 1; k < call.count(); k++) {
      int gap = call.argument(k).span().start() - call.argument(k - 1).span().end();
      if (k % size == 0) {
        narrowestBetween = Math.min(narrowestBetween, gap);
      } else {
        widestWithin = Math.max(widestWithin, gap);
      }
    }
    return narrowestBetween > widestWithin;
  }

  /** Returns the curve, whose inside is about to be asked for. */
  static Curve enclosing(Invocation call, Curve curve) {
    if (call.compilation.cached(
        Boolean.class,
        List.of("retraced", curve),
        () -> curve.parts().stream().anyMatch(part -> part.isTracedTwice(RETRACING)))) {
      call.warn(
          Diagnostic.warning(
              call.place(),
              Message.of("compile.lints.curve-traced-twice-even"),
              Message.of("compile.lints.halve-range-parameter-rose")));
    }
    return curve;
  }

  static void derivative(Invocation call, Formula derivative) {
    if (derivative.nestedDifferences() > MAX_NESTED_DIFFERENCES) {
      call.warn(
          Diagnostic.warning(
              call.place(),
              Message.of("compile.lints.derivative-may-far-off"),
              Message.of("compile.lints.function-out-formula-whose")));
    }
  }

  /** For {@code y = x^2}, which reads like the equation of a curve. */
  static void hiddenArgument(Statement.Definition definition, Diagnostics diagnostics) {
    String name = definition.name().text();
    Span whole = definition.span();
    String inequality =
        name + " > " + whole.text().substring(whole.text().indexOf('=') + 1).strip();
    Diagnostic warning =
        Diagnostic.warning(
            definition.name().span(),
            Message.of("compile.lints.gives-argument-new-meaning", Text.quote(name)),
            Message.of("compile.lints.region-above-curve-shape", inequality));
    diagnostics.add(
        definition.keyword() == null
            ? warning
            : warning.fixedBy(definition.keyword().through(whole), "RETURN " + inequality));
  }

  /** Of the definitions below RETURN, those that nothing reads. */
  static void belowReturn(
      Statement returned,
      Source source,
      SymbolTable symbols,
      Optional<String> function,
      Diagnostics diagnostics) {
    List<Symbol> below =
        symbols.symbols().stream()
            .filter(
                symbol ->
                    symbol.isIn(source)
                        && symbol.definition().isPresent()
                        && symbol.span().orElseThrow().start() >= returned.span().end())
            .toList();
    if (below.isEmpty() || function.isPresent()) {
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
                Message.of("compile.lints.definition-stands-below-return"),
                Message.of("compile.lints.move-return-line-end", returned.span().line())));
      }
    }
  }
}
