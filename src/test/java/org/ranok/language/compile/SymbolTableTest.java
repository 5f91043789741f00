package org.ranok.language.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.Model;
import org.ranok.fixtures.Scripts;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.service.Probe;
import org.ranok.language.syntax.Source;

/** What the compiler says that names mean. */
class SymbolTableTest {
  @TempDir Path folder;

  @Test
  void eachUseIsLinkedToItsDefinitionEvenAmongErrors() {
    String script =
        "CONSTANT r = 1\nRSYSTEM(0.5)\nFUNCTION f(r) = r*PI\nFUNCTION bad = 2 +\nCONSTANT r = 2*r\nRETURN f(r) + lost";
    CompileResult compiled = compile(script);
    assertThat(compiled.hasErrors()).isTrue();
    assertThat(compiled.symbols().references().stream().map(SymbolTableTest::described).distinct())
        .containsExactlyInAnyOrder(
            "3 r: LOCAL of line 3",
            "3 PI: built-in",
            "5 r: CONSTANT of line 1",
            "6 f: FUNCTION of line 3",
            "6 r: CONSTANT of line 5",
            "6 lost: nothing");
    assertThat(compiled.symbols().symbols())
        .filteredOn(symbol -> symbol.name().equals("r"))
        .extracting(Symbol::alpha)
        .containsExactly(0.0, 0.5);
    assertThat(IntStream.range(0, 4).mapToDouble(compiled.symbols()::alphaAt))
        .containsExactly(0.0, 0.0, 0.5, 0.5);
  }

  @Test
  void theKindOfAValueIsKnownWhateverItsKeyword() {
    CompileResult compiled =
        compile(
            "FUNCTION a = PI/2, b = a*x, c = ARC(0, 0, 1, 0, 1), d(t) = 1 CONSTANT e = y RETURN x");
    assertThat(compiled.symbols().symbols())
        .filteredOn(symbol -> symbol.definition().isPresent())
        .extracting(Symbol::kindOfValue)
        .containsExactly(
            Symbol.Kind.CONSTANT,
            Symbol.Kind.FUNCTION,
            Symbol.Kind.CURVE,
            Symbol.Kind.FUNCTION,
            Symbol.Kind.FUNCTION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
      CONSTANT r = 1 CONSTANT r = 2*r RETURN r - x : r : 10
      CONSTANT r = 1 CONSTANT r = 2 RETURN r - x : r : 5
      CONSTANT max = max(1, 2) RETURN max - x : max : 5
      CONSTANT i = 1 CONSTANT i = SUM(i FOR i = 1 TO 3) RETURN i : i : 5
      CONSTANT Size = 1 RETURN Size : size : 5
      """)
  void aValueReplacesEachDefinitionThatDoesNotBuildOnItself(
      String script, String name, double value) {
    assertThat(Model.compile(script, Map.of(name, 5.0)).valueAt(0, 0)).isEqualTo(value);
  }

  @Test
  void aLibraryGetsTheBuiltInWhateverTheScriptDefines() throws IOException {
    Files.writeString(folder.resolve("lib.ranok"), "FUNCTION disc = CIRCLE(0, 0, 2)");
    Program program =
        Scripts.compile("FUNCTION circle(a, b, r) = 100 INCLUDE \"lib.ranok\" RETURN disc", folder);
    assertThat(new Probe(program.function(), new double[] {2, 0}).value()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RETURN MAX(x, 0, 75)",
        "FUNCTION x = x - 1 RETURN x",
        "ARGUMENT x, y, z RETURN FLOB(0,0, 1,1, 2,0)",
        "RETURN FLOB(0,0,0, 1,1,1)",
        "RETURN CONTOUR(PARAMETRIC(t, 0, PI, COS(3*t)*COS(t), COS(3*t)*SIN(t)))",
        "RETURN DERIV(DERIV(DERIV(DERIV(SIN(x), x), x), x), x)"
      })
  void whatIsSoundGetsNoWarning(String script) {
    assertThat(compile(script).diagnostics()).isEmpty();
  }

  private static CompileResult compile(String script) {
    return new Compile(new Source("test", script, Path.of("")), CompileOptions.DEFAULT)
        .run(Environment.local());
  }

  private static String described(SymbolTable.Reference use) {
    Symbol symbol = use.symbol();
    return use.name().span().line()
        + " "
        + use.name().text()
        + ": "
        + (symbol != null
            ? symbol.kind() + " of line " + symbol.span().orElseThrow().line()
            : use.builtin() != null ? "built-in" : "nothing");
  }

  @Test
  void aFileThatIsIncludedTwiceHasItsUsesLinkedEachTime() throws IOException {
    Files.writeString(folder.resolve("lib.ranok"), "CONSTANT r = 1 CONSTANT d = 2*r");
    SymbolTable symbols =
        Scripts.compile(
                "INCLUDE \"lib.ranok\" INCLUDE \"lib.ranok\" RETURN SUM(x FOR i = 1 TO 3)", folder)
            .symbols();
    assertThat(
            symbols.references().stream()
                .filter(use -> use.builtin() == null)
                .map(use -> use.name().text() + use.statementIndex()))
        .containsExactly("r0", "r1", "x2");
  }
}
