package org.ranok.jobs.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.compile.CompileResult;

/** What users of graphing calculators type first. */
class SuggestionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    y = x^2; RETURN y > x^2
    y=2x+1 // a line; RETURN y > 2*x+1 // a line
    x = 3; RETURN x > 3
    f(x) = sin(x); RETURN y > sin(x)
    x^2 + y^2 = 4; RETURN x^2 + y^2 < 4
    RETURN x^2 + y^2 = 4; RETURN x^2 + y^2 < 4
    2y; RETURN 2*y
    y <= 3x; RETURN y <= 3*x
    RETURN 9 - x^2⏎y = x^2; // RETURN 9 - x^2⏎RETURN y > x^2
    RETURN 9 - x^2⏎x^2 + y^2 < 4; // RETURN 9 - x^2⏎RETURN x^2 + y^2 < 4
    a = 2⏎y = a*x; CONSTANT a = 2⏎RETURN y > a*x
    RETURN 2x;
    FUNCTION f = (x;
    y = nothing;
    """)
  void oneEditDrawsIt(String typed, @Nullable String drawn) {
    Function<String, CompileResult> compiler =
        text ->
            new Compile(Workspace.source(text), CompileOptions.DEFAULT).run(Environment.local());
    assertThat(
            Suggestion.of(compiler.apply(typed.replace('⏎', '\n')), compiler)
                .map(text -> text.replace('\n', '⏎')))
        .isEqualTo(Optional.ofNullable(drawn));
  }
}
