package org.ranok.jobs.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ranok.jobs.options.Option;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.Program;
import org.ranok.language.compile.ScriptFunction;
import org.ranok.language.compile.Symbol;
import org.ranok.language.formula.Listing;
import org.ranok.language.formula.TargetLanguage;
import org.ranok.language.syntax.Span;
import org.ranok.library.Builtins;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** Gives a function's formula, with its R-operations written out and its named parts kept. */
public record PrintFormula(ScriptFunction function, TargetLanguage language) {
  public static final Option<TargetLanguage> AS =
      Option.choice("as", "LANGUAGE", "formula.as", TargetLanguage.values())
          .orElse(TargetLanguage.RANOK);

  public String run(Environment environment) {
    List<Span> calls = new ArrayList<>();
    Program program =
        new Recompile(
                function.program(),
                options ->
                    CompileOptions.DEFAULT
                        .withValues(options.values())
                        .withReturnOptional()
                        .withNamesKept(),
                Builtins.printable(calls::add))
            .run(environment);
    Optional<String> name =
        function.name().map(given -> Program.find(function.program().symbols(), given).name());
    Optional<Symbol> symbol =
        program.symbols().symbols().stream()
            .filter(each -> !each.hasParameters() && name.equals(Optional.of(each.name())))
            .reduce((earlier, later) -> later);
    if (symbol.isPresent() ? !symbol.get().hasValue() : !program.hasResult()) {

      throw new InputException(
          Message.of(
              "service.print-formula.data",
              calls.get(0).place(),
              calls.stream().map(Span::text).distinct().collect(Collectors.joining(", "))));
    }
    return language.print(Listing.of(symbol.map(program::function).orElseGet(program::function)));
  }
}
