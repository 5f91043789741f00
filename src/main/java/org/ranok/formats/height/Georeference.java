package org.ranok.formats.height;

import java.nio.file.Path;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Words;
import org.ranok.geometry.Point;
import org.ranok.geometry.Transform;
import org.ranok.geometry.height.Heights;
import org.ranok.support.io.InputFile;
import org.ranok.support.math.Rect;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;

/**
 * The position of a raster on a map.
 *
 * @param corner the outer corner of its first cell
 * @param step the change of x from column to column, and of y from row to row
 */
record Georeference(Point corner, Point step) {

  /** Takes the map from cells to coordinates, and refuses a raster that is rotated. */
  static Georeference of(Transform cells, DataPlace file) {
    if (cells.u().y() != 0 || cells.v().x() != 0) {
      throw file.error(Message.of("formats.georeference.rotated"));
    }
    return new Georeference(cells.origin(), new Point(cells.u().x(), cells.v().y()));
  }

  /** Reads the six numbers of a world file, which places the centre of the first cell. */
  static Georeference ofWorldFile(Path file) {
    DataPlace place = DataPlace.of(file);
    Decimals decimals = new Decimals();
    double[] v =
        Words.of(InputFile.text(file, Message.of("formats.kind.world-file"), 1).text()).stream()
            .mapToDouble(word -> decimals.parse(word, place::error))
            .toArray();
    if (v.length != 6) {
      throw place.error(Message.of("formats.georeference.bad-world-file"));
    }
    Transform centres =
        new Transform(new Point(v[0], v[1]), new Point(v[2], v[3]), new Point(v[4], v[5]));
    return of(centres.after(Transform.translation(new Point(-0.5, -0.5))), place);
  }

  /** Places a map, and mirrors it if necessary to have north up and east to the right. */
  Heights place(Heights map) {
    Point far = corner.plus(new Point(step.x() * map.width(), step.y() * map.height()));
    Rect rect = Rect.ofCorners(corner.x(), corner.y(), far.x(), far.y());
    Heights placed =
        new Heights(map.width(), map.height(), map.samples(), rect, map.low(), map.high());
    return PictureHeights.reoriented(placed, /* isTransposed= */ false, step.x() < 0, step.y() > 0);
  }
}
