package org.ranok.frontend.site;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ranok.engine.voxel.ModelFunction;
import org.ranok.geometry.Jts;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.jobs.service.Environment;
import org.ranok.jobs.testing.Expectation;
import org.ranok.jobs.testing.Key;
import org.ranok.language.compile.Program;
import org.ranok.numerics.region.Measures;
import org.ranok.numerics.region.Region;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/**
 * The published form of a key (a right answer), which does not reveal its formula. It is a table of
 * the shape's outline, and a script that reads it and has the key's rectangle and expectations.
 */
record KeyOutline(String script, String table, List<Message> caveats) {
  static final String SCRIPT = "key.ranok";
  static final String TABLE = "outline.csv";

  /** The outline may differ from the shape by this fraction of the area that marking allows. */
  private static final double ERROR_FRACTION = 0.1;

  static KeyOutline of(Program key, Environment environment) {
    if (key.function().dependsOnThirdArgument()) {
      throw new InputException(Message.of("site.key-is-solid", key.name()));
    }
    Key marking = Key.of(key, Key.DEFAULT_TOLERANCE, environment);
    Rect rect = key.sampling().rect();
    ModelFunction function = marking.function().model();
    Region region = Region.wherePositive(function, rect, environment.workers(), Progress.NONE);
    Measures measures = region.measures(Progress.NONE);
    double sag = ERROR_FRACTION * marking.tolerance() * measures.area() / measures.perimeter();
    StringBuilder table = new StringBuilder("x,y,ring\n");
    int number = 0;
    for (Polyline ring : region.outlines(sag / 2 / Math.max(rect.width(), rect.height()))) {
      number++;
      for (Point point : Jts.simplified(ring, sag).points()) {
        table.append(
            Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + "," + number + "\n");
      }
    }
    return new KeyOutline(
        script(key, measures.undefinedArea() > measures.areaError()),
        table.toString(),
        marking.caveats());
  }

  /** If the key is undefined in places, an answer may be undefined anywhere off the shape. */
  private static String script(Program key, boolean isPartlyUndefined) {
    Rect rect = key.sampling().rect();
    String shape = "DISTANCE(CURVES(\"" + TABLE + "\"))";
    return DoubleStream.of(rect.corners())
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(", ", "RECTANGLE(", ")\n"))
        + "RETURN "
        + (isPartlyUndefined ? "SQRT(" + shape + ")" : shape)
        + "\n"
        + Expectation.textsIn(key.recipe().orElseThrow().source()).stream()
            .map(text -> "// " + text.replace('\n', ' ') + "\n")
            .collect(Collectors.joining());
  }
}
