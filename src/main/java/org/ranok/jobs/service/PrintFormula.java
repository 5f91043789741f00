package org.ranok.jobs.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
    // This collects the calls that no formula can hold, such as those that read a data file.
    List<Span> calls = new ArrayList<>();
    UnaryOperator<CompileOptions> change =
        old -> CompileOptions.DEFAULT.withValues(old.values()).withReturnOptional().withNamesKept();
    Program program =
        new Recompile(function.program(), change, Builtins.printable(calls::add)).run(environment);
    Optional<String> name =
        function.name().map(given -> Program.find(function.program().symbols(), given).name());
    Optional<Symbol> symbol =
        program.symbols().symbols().stream()
            .filter(each -> !each.hasParameters() && name.equals(Optional.of(each.name())))
            .reduce((earlier, later) -> later);
    if (symbol.isPresent() ? !symbol.get().hasValue() : !program.hasResult()) {

      String names = calls.stream().map(Span::text).distinct().collect(Collectors.joining(", "));
      throw new InputException(
          Message.of("service.print-formula.depends-on-data", calls.get(0).place(), names));
    }
    return language.print(Listing.of(symbol.map(program::function).orElseGet(program::function)));
  }
}
