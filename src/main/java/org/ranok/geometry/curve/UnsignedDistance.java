package org.ranok.geometry.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.geometry.Field;
import org.ranok.geometry.FieldBlock;
import org.ranok.geometry.Line;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/** The absolute value of a {@link DistanceField}. */
record UnsignedDistance(DistanceField signed, SegmentTree tree) implements Field {
  @Override
  public void evaluate(FieldBlock block) {
    signed.evaluate(block);
    for (int i = 0; i < block.count; i++) {
      if (block.value[i] < 0) {
        block.set(i, -block.value[i], -block.slopeX[i], -block.slopeY[i]);
      }
    }
  }

  @Override
  public void bound(Rect box, Bounds out) {
    signed.bound(box, out);
    out.set(out.minAbs(), out.maxAbs());
  }

  @Override
  public void enclose(Rect box, Enclosure out) {
    new NearestFeatures(tree, box).encloseUnsigned(out);
  }

  @Override
  public int cost() {
    return signed.cost();
  }

  /** The field touches zero along the curve, but does not cross it. */
  @Override
  public @Nullable List<Line> levelLines(Rect box, double level) {
    return level <= 0 ? List.of() : null;
  }

  @Override
  public double fineStep() {
    return signed.fineStep();
  }
}
