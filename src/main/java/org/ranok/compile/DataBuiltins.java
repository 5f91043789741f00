package org.ranok.compile;

import java.nio.file.Path;
import java.util.List;
import org.ranok.formats.CurveFiles;
import org.ranok.formats.ModelFiles;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;

/** What is read from files. */
final class DataBuiltins {
  private DataBuiltins() {}

  static List<Builtin> all() {
    return List.of(
        new Builtin(
            "CURVES(\"file\")",
            "All lines and rings of a GeoJSON, WKT or CSV file.",
            "DISTANCE(CURVES(\"x-axis.csv\")) is 4",
            DataBuiltins::curves),
        new Builtin(
            "MODEL(\"file\")",
            "A stored model (.fvm, or one of four M-images): the local function of the nearest voxel.",
            "MODEL(\"x-plus-y.fvm\") is 7",
            DataBuiltins::model));
  }

  private static Value curves(Invocation call) {
    Path file = call.file(0);
    return new Value.Line(
        call.shop.once(
            Curve.class, List.of("curves", file), () -> CurveFiles.readSkippingPoints(file)));
  }

  private static Value model(Invocation call) {
    Path file = call.file(0);
    return call.ofField(
        call.shop.once(
            Field.class,
            List.of("model", file),
            () -> ModelFiles.read(file, call.shop.folder).model()));
  }
}
