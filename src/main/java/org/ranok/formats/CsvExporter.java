package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Point;
import org.ranok.support.text.Numbers;

/** Writes lines as CSV. Each row has one point, with the number and the value of its line. */
final class CsvExporter implements LineExporter {
  @Override
  public void write(Drawing drawing, Writer text) throws IOException {
    boolean hasUnit = !drawing.unit().isEmpty();
    text.write("x,y,line," + drawing.quantity() + (hasUnit ? ",unit" : "") + "\n");
    String unit = hasUnit ? "," + drawing.unit() : "";
    int number = 0;
    for (LevelLine each : drawing.lines()) {
      number++;
      String rest = "," + number + "," + Numbers.exact(each.level()) + unit + "\n";
      for (Point point : each.line().points()) {
        text.write(Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + rest);
      }
    }
  }
}
