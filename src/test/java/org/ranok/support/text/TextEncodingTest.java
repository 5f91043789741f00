package org.ranok.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ranok.fixtures.Run;

/** Legacy code pages are detected even in texts as short as those of scripts and tables. */
class TextEncodingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Круг",
        "круг",
        "КРУГ",
        "радиус",
        "широта;долгота",
        "X;Y;Номер линии",
        "Вариант 5",
        "// Отверстие в пластине",
        "FUNCTION кольцо = внешний & -дыра",
        "HEIGHT(\"рельеф.asc\")",
        "x (м);y (м)",
        "Съёмка, июнь 2024",
        "линия",
        "берег",
        "ЛИНИЯ",
        "// тест",
        "Остров",
        "точка",
        "деталь"
      })
  void cyrillicIsReadInEachCodePage(String text) {
    for (String page : List.of("windows-1251", "IBM866", "KOI8-R")) {
      assertThat(decoded(text.getBytes(Charset.forName(page)))).as(page).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RETURN 2×x",
        "RETURN (x + 1) × y ÷ 2",
        "// Größe der Fläche",
        "RETURN x² + y²",
        "// périmètre",
        "x·y"
      })
  void westernSignsAreRead(String text) {
    assertThat(decoded(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CONSTANT Ч = 2 RETURN Ч*x",
        "CONSTANT а = 1, б = 2",
        "RETURN х + у",
        "№;X;Y",
        "FUNCTION Ф1 = x",
        "VAR Rвн = 2",
        "// ж"
      })
  void whatIsInDoubtStaysWindows1251(String text) {
    assertThat(decoded(text.getBytes(Charset.forName("windows-1251")))).isEqualTo(text);
  }

  @Test
  void oneStrayByteDoesNotSpoilUtf8() {
    byte[] bytes = "RETURN круг // ?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE6;
    assertThat(decoded(bytes)).isEqualTo("RETURN круг // ж");
  }

  @Test
  void theLikelyCodePageWinsATie() {
    assertThat(TextEncoding.decode("ц = 2".getBytes(Charset.forName("IBM866")), "IBM866").text())
        .isEqualTo("ц = 2");
  }

  @Test
  void anErrorBesideGuessedLettersNamesTheEncoding(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.ranok"), "RETURN радиус - x".getBytes("IBM866"));
    Run.of("check", file).failed(1, "'радиус' is not defined");
    Run.of("check", file).failed(1, "read in the encoding CP866");
    Files.write(file, "// радиус\nRETURN r - x".getBytes("IBM866"));
    assertThat(Run.of("check", file).err()).doesNotContain("encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CONSTANT ra\u00ADdius = 9 RE\u00ADTURN radius + 0*x",
        "RETURN xˆ2",
        "RETURN (x)ˆ(1 + 1)",
        "RETURN 3 ˆ 2 + 0*x",
        "FUNCTION ﬁeld = x^2 RETURN field",
        "CONSTANT xˆ = 6 RETURN xˆ + x"
      })
  void whatIsPastedFromAPdfIsRead(String script) {
    assertThat(Run.withInput(script, "eval", "-", "--at", "3,0").succeeded().out())
        .isEqualTo("9\n");
  }

  private static String decoded(byte[] bytes) {
    return TextEncoding.decode(bytes, TextEncoding.DEFAULT_LEGACY).text();
  }
}
