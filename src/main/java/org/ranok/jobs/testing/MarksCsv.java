package org.ranok.jobs.testing;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.ranok.support.io.OutputFile;

/** Writes marks as CSV for Russian Excel: UTF-8 with a BOM, semicolons and decimal commas. */
public final class MarksCsv {
  /**
   * This matches where a spreadsheet would see a formula: before =, +, - or an at sign, even after
   * spaces or quotes. One that splits at commas also begins a cell after each comma. A negative
   * coordinate is not a formula.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?:^|(?<=,)(?! -[0-9.e-]+[,)]))(?=[\\s\\p{Z}\\p{Cf}\"]*[-=+@－＝＋＠])");

  private MarksCsv() {}

  public static OutputFile.Content of(List<MarkFolder.Row> rows) {
    return OutputFile.text(
        out -> {
          out.write('\uFEFF');
          CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(out);
          csv.writeRecord("file", "verdict", "difference", "message");
          for (MarkFolder.Row row : rows) {
            Mark mark = row.mark();
            csv.writeRecord(
                asText(row.file()),
                mark.verdict().label(),
                mark.roundedDifference().replace('.', ','),
                asText(mark.message()));
          }
          csv.flush();
        });
  }

  private static String asText(String cell) {
    return FORMULA.matcher(cell.replaceAll("\\p{Cntrl}", " ")).replaceAll("'");
  }
}
