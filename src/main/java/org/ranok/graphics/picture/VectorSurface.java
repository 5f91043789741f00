package org.ranok.graphics.picture;

import java.util.List;
import org.ranok.geometry.Point;
import org.ranok.support.text.Message;

/** A surface that keeps outlines as outlines. */
public interface VectorSurface extends Surface {
  /** Fills the inside of rings, by the even-odd rule. */
  void area(List<List<Point>> rings, int colour, double opacity);

  /** Draws what has no outlines, such as shading, as pixels from the top left. */
  void pixels(Picture picture);

  /** Tells the user of something that could not be kept as an outline. */
  void warn(Message warning);
}
