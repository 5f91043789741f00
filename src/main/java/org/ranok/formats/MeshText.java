package org.ranok.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ranok.geometry.Vector;
import org.ranok.geometry.mesh.FaceTriangulation;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.io.TextLines;
import org.ranok.text.Message;
import org.ranok.text.Numbers;
import org.ranok.text.Text;

/** The lines of an ASCII STL or an OBJ file. Their keywords differ, so one reader takes both. */
final class MeshText {
  private final TextLines lines;
  private final Mesh mesh = new Mesh();
  private final Decimals decimals = new Decimals();
  private double[] vertices = new double[3 * 64];
  private int vertexCount;
  private int loopStart = -1;
  private boolean inSolid;

  MeshText(TextLines lines) {
    this.lines = lines;
  }

  Mesh read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> words = Words.of(line);
      while (!words.isEmpty() && words.get(words.size() - 1).equals("\\")) {
        words.remove(words.size() - 1);
        words.addAll(Words.of(Objects.requireNonNullElse(lines.next(), "")));
      }
      switch (words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT)) {
        case "v", "vertex" -> vertex(words);
        case "f" -> face(words);
        case "solid", "facet" -> inSolid = true;
        case "endsolid" -> inSolid = false;
        case "outer" -> beginLoop();
        case "endloop" -> endLoop();
        default -> {}
      }
    }
    if (inSolid) {
      throw lines.error(Message.of("formats.mesh-text.file-cut-short-no"));
    }
    return mesh;
  }

  private void vertex(List<String> words) {
    if (words.size() < 4) {
      throw lines.error(Message.of("formats.mesh-text.vertex-needs-three-numbers"));
    }
    if (3 * vertexCount == vertices.length) {
      Mesh.checkCount(vertexCount / 2);
      vertices = Arrays.copyOf(vertices, 2 * vertices.length);
    }
    for (int axis = 0; axis < 3; axis++) {
      double value = decimals.parse(words.get(1 + axis), lines::error);
      if (Math.abs(value) > 1e50) {
        throw lines.error(Message.of("formats.mesh-text.coordinate-too-large-limit"));
      }
      vertices[3 * vertexCount + axis] = value;
    }
    vertexCount++;
  }

  private void beginLoop() {
    if (loopStart >= 0) {
      throw lines.error(Message.of("formats.mesh-text.facet-begins-before-last"));
    }
    loopStart = vertexCount;
  }

  private void endLoop() {
    if (loopStart < 0 || vertexCount - loopStart < 3) {
      throw lines.error(Message.of("formats.mesh-text.facet-needs-three-vertices"));
    }
    polygon(IntStream.range(loopStart, vertexCount).toArray());
    vertexCount = loopStart;
    loopStart = -1;
  }

  private void face(List<String> words) {
    if (words.size() < 4) {
      throw lines.error(Message.of("formats.mesh-text.face-needs-least-three"));
    }
    int[] corners = new int[words.size() - 1];
    for (int k = 0; k < corners.length; k++) {
      String index = words.get(k + 1).split("/", 2)[0];
      if (!index.matches("[-+]?\\d{1,18}")) {
        throw lines.error(Message.of("formats.mesh-text.not-number-vertex", Text.quote(index)));
      }
      long number = Long.parseLong(index);
      if (number == 0 || Math.abs(number) > vertexCount) {
        throw lines.error(
            Message.of(
                "formats.mesh-text.index-out-range-vertices", index, Numbers.count(vertexCount)));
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
