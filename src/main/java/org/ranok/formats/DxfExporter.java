package org.ranok.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.ranok.geometry.LevelLine;
import org.ranok.geometry.Polyline;
import org.ranok.support.text.Numbers;

/** Writes lines as DXF of release 12, which every CAD program reads. */
final class DxfExporter implements LineExporter {
  @Override
  public boolean hasArcs() {
    return true;
  }

  @Override
  public void write(Drawing drawing, Writer text) throws IOException {
    text.write(
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n");
    for (LevelLine each : drawing.withArcs()) {
      // The name of a layer cannot hold a decimal point.
      String level = Numbers.rounded(each.level(), 10).replace('.', '_');
      String name = drawing.quantity() + "_" + level + drawing.unit();
      String layer = "8\n" + name.toUpperCase(Locale.ROOT) + "\n";
      Polyline line = each.line();
      int closed = line.isClosed() ? 1 : 0;
      text.write("0\nPOLYLINE\n" + layer + "66\n1\n10\n0\n20\n0\n30\n0\n70\n" + closed + "\n");
      for (int i = 0; i < line.size() - closed; i++) {
        String x = Numbers.exact(line.x(i));
        String y = Numbers.exact(line.y(i));
        text.write("0\nVERTEX\n" + layer + "10\n" + x + "\n20\n" + y + "\n30\n0\n");
        if (i + 1 < line.size() && line.bulge(i) != 0) {
          text.write("42\n" + Numbers.exact(line.bulge(i)) + "\n");
        }
      }
      text.write("0\nSEQEND\n" + layer);
    }
    text.write("0\nENDSEC\n0\nEOF\n");
  }
}
