package org.ranok.jobs.service;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.formula.Listing;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.language.syntax.Span;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Gives a function's formula, with its R-operations written out and its named parts kept. */
public record PrintFormula(ScriptFunction function, TargetLanguage language) {
  public String run(Environment environment) {
    Program program =
        new Recompile(
                function.program(),
                options ->
                    new CompileOptions(
                        options.values(),
                        Optional.empty(),
                        CompileOptions.Return.OPTIONAL,
                        CompileOptions.Purpose.PRINTING))
            .run(environment);
    Optional<String> name =
        function.name().map(given -> Program.find(function.program().symbols(), given).name());
    Optional<Symbol> symbol =
        program.symbols().symbols().stream()
            .filter(each -> !each.hasParameters() && name.equals(Optional.of(each.name())))
            .reduce((earlier, later) -> later);
    if (symbol.isPresent() ? !symbol.get().hasValue() : !program.hasResult()) {
      List<Span> calls = program.recipe().orElseThrow().dataCalls();
      throw new InputException(
          Message.of(
              "service.print-formula.data",
              calls.get(0).place(),
              calls.stream().map(Span::text).distinct().collect(Collectors.joining(", "))));
    }
    return language.print(Listing.of(symbol.map(program::function).orElseGet(program::function)));
  }
}
