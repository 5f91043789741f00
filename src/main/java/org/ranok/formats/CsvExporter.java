package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.support.io.OutputFile;
import org.ranok.support.text.Numbers;

/** One point a row, with the number and the value of its line. */
final class CsvExporter implements LineExporter {
  @Override
  public OutputFile.Content content(Drawing drawing) {
    return OutputFile.text(text -> write(drawing, text));
  }

  private static void write(Drawing drawing, Writer text) throws IOException {
    boolean hasUnit = !drawing.unit().isEmpty();
    text.write("x,y,line," + drawing.quantity() + (hasUnit ? ",unit" : "") + "\n");
    int number = 0;
    for (LevelLine each : drawing.lines()) {
      String rest =
          ","
              + ++number
              + ","
              + Numbers.exact(each.level())
              + (hasUnit ? "," + drawing.unit() : "")
              + "\n";
      for (Point point : each.line().points()) {
        text.write(Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + rest);
      }
    }
  }
}
