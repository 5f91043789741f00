package org.ranok.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ranok.fixtures.Run;
import org.ranok.fixtures.Samples;

/** A file gives the same result however it was saved, and in any locale. */
class SavedFormsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyFormReadsLikeTheCleanFile(Samples sample) throws IOException {
    String clean = sample.read(Files.writeString(folder.resolve(sample.fileName), sample.text));
    Path other = folder.resolve("Мой файл " + sample.fileName.toUpperCase(Locale.ROOT));
    List<String> texts =
        new ArrayList<>(
            List.of(
                sample.text.replace("\n", "\r\n"),
                sample.text.replace('\n', '\r'),
                sample.text.strip(),
                sample.text + "\n\n"));
    // XML heeds letter case, and an empty line of DXF is a value.
    if (sample != Samples.SVG) {
      texts.addAll(
          List.of(sample.text.toUpperCase(Locale.ROOT), sample.text.toLowerCase(Locale.ROOT)));
    }
    if (sample != Samples.DXF) {
      texts.add("\n" + sample.text.replace("\n", " \n\n"));
    }
    if (!List.of(Samples.SCRIPT, Samples.GEOJSON, Samples.SVG, Samples.DXF).contains(sample)) {
      texts.add("Съёмка, июнь 2024\n" + sample.text);
    }
    Locale before = Locale.getDefault();
    try {
      for (int k = 0; k < texts.size(); k++) {
        Locale.setDefault(Locale.forLanguageTag(k % 2 == 0 ? "tr" : "ru"));
        for (String charset :
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "IBM866", "KOI8-R")) {
          for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            Files.write(other, (mark + texts.get(k)).getBytes(charset));
            assertThat(sample.read(other)).as("form %d in %s", k, charset).isEqualTo(clean);
          }
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void resultsHaveADecimalPointInAnyLocale() {
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("ru", "tr", "ar")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        assertThat(
                Run.withInput(
                        "return min(x, pi) & if(1, 1/0.5, 0)*0 | 0", "eval", "-", "--at", "1.5,0")
                    .succeeded()
                    .out())
            .isEqualTo("0\n");
        assertThat(Run.withInput("RETURN BOX(0, 0, 1.5, 1)", "measure", "-").succeeded().out())
            .startsWith("area       1.5\n");
        Run.of(
                "offset",
                "scripts/data/islands.csv",
                "--distance",
                "1",
                "--side",
                "INSIDE",
                "-o",
                folder.resolve("A.DXF"))
            .succeeded();
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
