package org.ranok.support;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ranok.formats.CurveFiles;
import org.ranok.formats.HeightFiles;
import org.ranok.formats.MeshFiles;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.height.Heights;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.io.FileAccess;

/** A small clean file for each reader, and a way to read it that shows all that was read. */
public enum Samples {
  SCRIPT(
      "a.ranok",
      "// Круг\nRECTANGLE(-2, -2, 2, 2)\nARGUMENT x, y(0, 1), z\nCONSTANT r = 1.5\nRSYSTEM(0.5)\nCURVE c = JOIN(ARC(0, 0, r, 0, PI), BEZIER(-1, 0, 0, -1, 1, 0))\n"
          + "FUNCTION f(a) = IF(a > 0, SIN(a)^2, -a) /* a */\nRETURN MIN(f(x*i) FOR i = 1 TO 3) & DISTANCE(c) | MOVE(CIRCLE(0, 0, r), 1, 1)\n"),
  CSV("a.csv", "x;y;имя\n0;0;а\n5,5;1;б\n7;-2;в\n"),
  GEOJSON(
      "a.geojson",
      "{\"type\": \"Feature\",\n\"properties\": {\"имя\": 1},\n\"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [4.5, 0], [0, 3], [0, 0]]]}}\n"),
  WKT("a.wkt", "MULTILINESTRING ((0 0, 4.5 0),\n(1 1, 2 3))\nPOLYGON ((0 0, 1 0, 0 1, 0 0))\n"),
  OBJ("a.obj", "# Тело\nv 0 0 0\nv 1.5 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nf 1 2 3 4\nf -1 1/1 2//2\n"),
  STL("a.stl", TestMeshes.asciiStl(TestMeshes.cube(1.5, 1).subList(0, 3))),
  GRID(
      "a.asc",
      "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9\n1 2.5 3\n4 -9 6\n"),
  TABLE("a.txt", "1 2.5 3\n4 5 6\n");

  public final String fileName;
  public final String text;

  Samples(String fileName, String text) {
    this.fileName = fileName;
    this.text = text;
  }

  public String read(Path file) {
    return switch (this) {
      case SCRIPT -> Scripts.load(file).function().slice().planeAt(0.3, 0.4).toString();
      case CSV, GEOJSON, WKT ->
          CurveFiles.read(file).curve().parts().stream().map(Polyline::points).toList().toString();
      case OBJ, STL -> {
        Mesh mesh = MeshFiles.read(file);
        yield IntStream.range(0, 9 * mesh.triangles())
            .mapToObj(i -> mesh.coordinate(i / 9, i / 3 % 3, i % 3))
            .toList()
            .toString();
      }
      case GRID, TABLE -> {
        Heights heights = HeightFiles.read(file, FileAccess.anywhere());
        yield heights.width() + " " + heights.place() + Arrays.toString(heights.samples());
      }
    };
  }
}
