package org.ranok.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ranok.geometry.Box;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.mesh.MeshHeightMaps;
import org.ranok.graphics.picture.Picture;
import org.ranok.graphics.picture.Raster;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.FileNames;
import org.ranok.support.io.OutputFile;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/** Writes a mesh's upper and lower height maps, and a script for the solid between them. */
public final class SolidFiles {
  /** The numbers in the script are accurate to this fraction of a cell. */
  private static final double WRITTEN_FRACTION = 1e-5;

  /** The outline is rounded more coarsely, since it has many points. */
  private static final int OUTLINE_STEPS_PER_CELL = 50;

  /** The ranges of the arguments leave this fraction of the mesh's diagonal around it. */
  private static final double MARGIN = 0.04;

  private static final int POINTS_PER_LINE = 4;

  private SolidFiles() {}

  /** Writes NAME.upper.png, NAME.lower.png and NAME.ranok, and returns them. */
  public static List<Path> write(MeshHeightMaps maps, Path name, Path mesh) {
    String stem =
        FileNames.extension(name).equals("ranok") ? FileNames.stem(name) : FileNames.name(name);
    if (stem.isEmpty() || stem.matches("(?s).*[\"“”»\\\\\\n].*")) {
      throw new InputException(Message.of("formats.solid-files.bad-name", Text.quote(stem)));
    }
    List<Path> files =
        Stream.of(".upper.png", ".lower.png", ".ranok")
            .map(ending -> name.resolveSibling(stem + ending))
            .toList();
    files.forEach(file -> OutputFile.check(file, List.of(mesh)));
    String script = script(maps, FileNames.name(files.get(0)), FileNames.name(files.get(1)));
    files.subList(0, 2).forEach(OwnFiles::checkReplaceable);
    // A name that was given in full is the user's choice.
    if (!files.get(2).equals(name)
        && Files.exists(files.get(2))
        && !SolidMarks.isUnedited(files.get(2), script)) {
      throw OwnFiles.refusal(files.get(2));
    }
    double[] upper = maps.map(/* ofUpper= */ true);
    double[] lower = maps.map(/* ofUpper= */ false);
    String mark = SolidMarks.of(upper, lower, script);
    OutputFile.writeAll(
        files,
        List.of(
            png(maps, upper, mark),
            png(maps, lower, mark),
            OutputFile.text(out -> out.write(SolidMarks.marked(script, mark)))));
    return files;
  }

  private static OutputFile.Content png(MeshHeightMaps maps, double[] map, String mark) {
    return out -> {
      Raster tones = new Raster(maps.grid().width(), maps.grid().height(), Picture.Depth.GREY_16);
      Arrays.setAll(tones.pixels(), i -> (int) Math.round(0xFFFF * map[i]));
      PictureFiles.writePng(out, tones, SolidMarks.textOfMap(mark), Progress.NONE);
    };
  }

  private static String script(MeshHeightMaps maps, String upper, String lower) {
    List<Polyline> rings = maps.silhouette();
    if (rings.isEmpty()) {
      throw new InputException(Message.of("formats.solid-files.mesh-too-thin"));
    }
    Box box = maps.box();
    double cell = maps.grid().dx();
    double margin = MARGIN * box.diagonal();
    StringJoiner ranges = new StringJoiner(", ");
    for (int k = 0; k < 3; k++) {
      String from = Numbers.toWithin(box.least().get(k) - margin, margin / 4);
      String to = Numbers.toWithin(box.greatest().get(k) + margin, margin / 4);
      ranges.add(MeshHeightMaps.AXES.get(k) + "(" + from + ", " + to + ")");
    }
    Rect rect = maps.grid().rect();
    DoubleFunction<String> fine =
        value -> Numbers.toWithin(value, WRITTEN_FRACTION * Math.min(cell, box.side(maps.axis())));
    return String.format(
        Locale.ROOT,
        """
      // A solid between two height maps, made from a mesh by ranok heightmap.
      // See it with ranok render --view solid.
      ARGUMENT %s

      // The maps cover u0..u1 along %s and v0..v1 along %s; black is low and white is high along %s.
      CONSTANT u0 = %s, u1 = %s
      CONSTANT v0 = %s, v1 = %s
      CONSTANT low = %s, high = %s, cell = %s

      // Beyond its edges a map keeps the height that it has there.
      FUNCTION surface(file) = AT(HEIGHT(file, u0, v0, u1, v1, low, high),
          MAX(u0, MIN(%2$s, u1)), MAX(v0, MIN(%3$s, v1)))
      FUNCTION upper = surface("%s")
      FUNCTION lower = surface("%s")

      CURVE outline = JOIN(%s)
      FUNCTION silhouette = AT(DISTANCE(outline), %2$s, %3$s)

      // More than a cell outside the silhouette, the maps do not matter.
        FUNCTION solid = IF(silhouette > -cell, silhouette & lower < %4$s < upper, MIN(silhouette, -cell))
      RETURN solid
      """,
        ranges,
        MeshHeightMaps.AXES.get(maps.across()),
        MeshHeightMaps.AXES.get(maps.up()),
        MeshHeightMaps.AXES.get(maps.axis()),
        fine.apply(rect.x0()),
        fine.apply(rect.x1()),
        fine.apply(rect.y0()),
        fine.apply(rect.y1()),
        fine.apply(box.least().get(maps.axis())),
        fine.apply(box.greatest().get(maps.axis())),
        Numbers.rounded(cell, 6),
        upper,
        lower,
        rings.stream()
            .map(ring -> polygon(ring, cell / OUTLINE_STEPS_PER_CELL))
            .collect(Collectors.joining(",")));
  }

  private static String polygon(Polyline ring, double precision) {
    StringJoiner points = new StringJoiner(",", "\n  POLYGON(", ")");
    for (int i = 0; i < ring.size() - 1; i++) {
      String x = Numbers.toWithin(ring.x(i), precision);
      String y = Numbers.toWithin(ring.y(i), precision);
      points.add((i % POINTS_PER_LINE == 0 ? "\n    " : "  ") + x + ", " + y);
    }
    return points.toString();
  }
}
