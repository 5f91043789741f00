package org.ranok.library;

import java.util.Arrays;
import java.util.List;
import org.ranok.language.compile.CompileError;
import org.ranok.language.compile.Invocation;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Message;

/** Reads all the arguments of a call as the coordinates of points in the plane. */
final class Points {
  private Points() {}

  /** Returns x and y in turn, and refuses fewer than the given number of points. */
  static double[] of(Invocation call, int minPoints) {
    int count = call.count();
    double[] xy = new double[count];
    Arrays.setAll(xy, call::number);
    if (count % 2 != 0) {
      throw CompileError.tooMany(
          call.place(),
          call.arguments(),
          Message.of("library.points.odd-count", call.name(), count),
          Message.of("library.points.odd-count-hint"));
    }
    if (count < 2 * minPoints) {
      throw new CompileError(
          call.place(), Message.of("library.points.too-few", call.name(), minPoints, count / 2));
    }
    if (seemToLieInSpace(call)) {
      call.warn(
          Message.of("library.points.seem-spatial", call.name(), count / 2),
          Message.of("library.points.seem-spatial-hint"));
    }
    return xy;
  }

  /** Tells whether a script of three arguments seems to give its coordinates in threes. */
  private static boolean seemToLieInSpace(Invocation call) {
    if (call.domain().axes().size() < 3 || call.count() % 3 != 0 || isGroupedBy(2, call)) {
      return false;
    }
    boolean isFlob = Builtins.entry(call.name()).orElseThrow().name().equals("FLOB");
    return isGroupedBy(3, call) || (call.count() == 6 && isFlob);
  }

  /** Tells whether the script has wider spaces between groups of this size than within them. */
  private static boolean isGroupedBy(int size, Invocation call) {
    List<Expr> arguments = call.arguments();
    int narrowestBetween = Integer.MAX_VALUE;
    int widestWithin = 0;
    for (int k = 1; k < arguments.size(); k++) {
      int gap = arguments.get(k).span().start() - arguments.get(k - 1).span().end();
      if (k % size == 0) {
        narrowestBetween = Math.min(narrowestBetween, gap);
      } else {
        widestWithin = Math.max(widestWithin, gap);
      }
    }
    return narrowestBetween > widestWithin;
  }
}
