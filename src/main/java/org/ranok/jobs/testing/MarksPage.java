package org.ranok.jobs.testing;

import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.function.ToLongFunction;
import org.ranok.formats.Xml;
import org.ranok.graphics.picture.Colours;
import org.ranok.graphics.picture.DifferenceLayer;
import org.ranok.graphics.picture.Legend;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Writes marks as one web page, which needs no other file and runs no script. */
public final class MarksPage {
  private static final String META =
      """
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      """;
  private static final String STYLE =
      """
    body { font: 16px/1.4 system-ui, sans-serif; margin: 2rem; color: #1b2333 }
    main { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 1rem }
    article { border: 1px solid #d9dee7; border-top: 4px solid #c22f1d; padding: 0 0.6rem; break-inside: avoid; overflow-wrap: anywhere }
    article.right { border-top-color: #1d7a3c }
    article.error, article.timeout { border-top-color: #8a5a00 }
    h2 { font-size: 1rem } img { max-width: 100% }
    i { display: inline-block; width: 1em; height: 1em; margin: 0 0.3em -0.15em 0.8em }
    """;

  private MarksPage() {}

  public static OutputFile.Content of(Key key, List<MarkFolder.Row> rows) {
    return OutputFile.text(out -> writePage(key, rows, out));
  }

  private static void writePage(Key key, List<MarkFolder.Row> rows, Writer out) throws IOException {
    String keyName = FileNames.name(FileNames.path(key.function().program().name()));
    String title = escaped(Message.of("testing.marks-page.title", keyName));
    Message tolerance = Message.of("testing.marks-page.tolerance", Numbers.exact(key.tolerance()));
    out.write("<!doctype html>\n<html lang=\"" + Language.current().code + "\">\n" + META);
    out.write("<title>" + title + "</title>\n<style>\n" + STYLE + "</style>\n");
    out.write("<h1>" + title + "</h1>\n");
    out.write("<p>" + escaped(summary(rows)) + " " + escaped(tolerance) + "</p>\n<p>");
    for (Legend.Swatch swatch : DifferenceLayer.swatches()) {
      String colour = Colours.hex(swatch.colour());
      out.write("<i style=\"background: " + colour + "\"></i>" + escaped(swatch.label()));
    }
    out.write("</p>\n<main>\n");
    for (MarkFolder.Row row : rows) {
      writeRow(row, out);
    }
    out.write("</main>\n</html>\n");
  }

  public static Message summary(List<MarkFolder.Row> rows) {
    ToLongFunction<Mark.Verdict> count =
        verdict -> rows.stream().filter(row -> row.mark().verdict() == verdict).count();
    return Message.of(
        "testing.marks-page.summary",
        rows.size(),
        count.applyAsLong(Mark.Verdict.RIGHT),
        count.applyAsLong(Mark.Verdict.WRONG),
        count.applyAsLong(Mark.Verdict.ERROR),
        count.applyAsLong(Mark.Verdict.TIMEOUT));
  }

  private static void writeRow(MarkFolder.Row row, Writer out) throws IOException {
    Mark mark = row.mark();
    out.write(
        "<article class=\"" + mark.verdict().label() + "\"><h2>" + escaped(row.file()) + "</h2>\n");
    if (row.picture().isPresent()) {
      String png = Base64.getEncoder().encodeToString(row.picture().get());
      out.write("<img alt=\"\" src=\"data:image/png;base64," + png + "\">\n");
    }
    String remarks = mark.remarks().isEmpty() ? "" : ": " + escaped(mark.message());
    out.write("<p><b>" + escaped(mark.verdict().word()) + "</b>" + remarks + "</p></article>\n");
  }

  private static String escaped(Object text) {
    return Xml.escape(text.toString());
  }
}
