package org.ranok.formats.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Words;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.FaceTriangulation;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.support.io.TextLines;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;
import org.ranok.support.text.Text;

/** Reads an ASCII STL file or an OBJ file. Their keywords differ, so one reader takes both. */
final class MeshText {
  /** These keywords give normals, colours, textures and names, which do not affect the shape. */
  private static final Set<String> IGNORED_KEYWORDS =
      Set.of(
          "",
          "endfacet",
          "color",
          "vn",
          "vt",
          "vp",
          "g",
          "o",
          "s",
          "mg",
          "usemtl",
          "mtllib",
          "usemap",
          "maplib");

  private final TextLines lines;
  private final Remarks remarks;
  private final Mesh mesh = new Mesh();
  private final Decimals decimals = new Decimals();
  private double[] vertices = new double[3 * 64];
  private int vertexCount;
  private int loopStart = -1;
  private boolean inSolid;

  MeshText(TextLines lines, Remarks remarks) {
    this.lines = lines;
    this.remarks = remarks;
  }

  Mesh read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> words = Words.of(line);
      // A backslash continues a vertex or a face on the next line.
      while (!words.isEmpty()
          && words.get(words.size() - 1).endsWith("\\")
          && words.get(0).matches("(?i)[vf]\\\\?")) {
        String last = words.remove(words.size() - 1);
        String next = Objects.requireNonNullElse(lines.next(), "");
        words.addAll(Words.of(last.substring(0, last.length() - 1) + " " + next));
      }
      String keyword = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
      // Some writers have "end solid" and "end loop".
      if (keyword.equals("end") && words.size() > 1) {
        keyword += words.get(1).toLowerCase(Locale.ROOT);
      }
      switch (keyword) {
        case "v" -> vertex(words);
        case "vertex" -> {
          if (loopStart < 0) {
            throw lines.error(Message.of("formats.stl.vertex-outside-loop"));
          }
          vertex(words);
        }
        case "f" -> face(words);
        case "solid", "facet" -> inSolid = true;
        case "endsolid" -> inSolid = false;
        case "outer" -> beginLoop();
        case "endloop" -> endLoop();
        default -> other(keyword, line);
      }
    }
    if (inSolid || loopStart >= 0) {
      throw lines.error(Message.of("formats.stl.no-endsolid"));
    }
    return mesh;
  }

  private void other(String keyword, String line) {
    if (IGNORED_KEYWORDS.contains(keyword)) {
      return;
    }
    if (vertexCount == 0 && mesh.triangles() == 0) {
      remarks.title(lines.place(), line);
    } else if (keyword.equals("l")) {
      remarks.leftOut(Message.of("formats.left-out.lines"));
    } else {
      remarks.leftOut(keyword.equals("p") ? Message.of("formats.left-out.points") : keyword);
    }
  }

  private void vertex(List<String> words) {
    if (words.size() < 4) {
      throw lines.error(Message.of("formats.mesh.short-vertex"));
    }
    if (3 * vertexCount == vertices.length) {
      Mesh.checkCount(vertexCount / 2);
      vertices = Arrays.copyOf(vertices, 2 * vertices.length);
    }
    for (int axis = 0; axis < 3; axis++) {
      double value = decimals.parse(words.get(1 + axis), lines::error);
      MeshFiles.checkCoordinate(value, lines::error);
      vertices[3 * vertexCount + axis] = value;
    }
    vertexCount++;
  }

  private void beginLoop() {
    if (loopStart >= 0) {
      throw lines.error(Message.of("formats.stl.nested-facet"));
    }
    loopStart = vertexCount;
  }

  private void endLoop() {
    if (loopStart < 0 || vertexCount - loopStart < 3) {
      throw lines.error(Message.of("formats.stl.short-facet"));
    }
    polygon(IntStream.range(loopStart, vertexCount).toArray());
    vertexCount = loopStart;
    loopStart = -1;
  }

  private void face(List<String> words) {
    if (words.size() < 4) {
      throw lines.error(Message.of("formats.obj.short-face"));
    }
    int[] corners = new int[words.size() - 1];
    for (int k = 0; k < corners.length; k++) {
      String index = words.get(k + 1).split("/", 2)[0];
      if (!index.matches("[-+]?\\d{1,18}")) {
        throw lines.error(Message.of("formats.obj.bad-index", Text.quote(index)));
      }
      long number = Long.parseLong(index);
      if (number == 0 || Math.abs(number) > vertexCount) {
        throw lines.error(
            Message.of("formats.obj.index-out-of-range", index, Numbers.count(vertexCount)));
      }
      corners[k] = (int) (number < 0 ? vertexCount + number : number - 1);
    }
    polygon(corners);
  }

  private void polygon(int[] corners) {
    List<Vector> points =
        Arrays.stream(corners)
            .mapToObj(i -> new Vector(vertices[3 * i], vertices[3 * i + 1], vertices[3 * i + 2]))
            .toList();
    for (Vector corner : FaceTriangulation.triangles(points)) {
      mesh.addCorner(corner.x(), corner.y(), corner.z());
    }
  }
}
