package org.ranok.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.MeshOp;
import org.ranok.engine.voxel.StoredModel;
import org.ranok.formats.ModelFiles;
import org.ranok.formats.curve.CurveFiles;
import org.ranok.formats.height.HeightFiles;
import org.ranok.formats.mesh.MeshFiles;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Field;
import org.ranok.geometry.height.HeightField;
import org.ranok.geometry.height.Heights;
import org.ranok.geometry.mesh.Mesh;
import org.ranok.geometry.mesh.MeshDistance;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.io.FileAccess;
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Remarks;

/** The built-ins that read files. Each file is read once for a script. */
final class DataBuiltins {
  /** Holes that make up less than this fraction of a mesh are covered without a warning. */
  private static final double MAX_UNREPORTED_HOLES = 0.01;

  /** The content of a file, with the remarks of its reader. */
  private record Read<T>(T content, List<Remark> remarks) {}

  private record FileKey<T>(Class<T> content, Path file) implements Cache.Key<Read<T>> {}

  private record PlacedHeightsKey(Path file, Rect place) implements Cache.Key<Field> {}

  private DataBuiltins() {}

  static List<BuiltinEntry> all() {
    return List.of(
        new BuiltinEntry(
                "CURVES(\"file\")",
                "All lines and rings of a GeoJSON, WKT, SVG, DXF or CSV file.",
                "DISTANCE(CURVES(\"x-axis.csv\")) is 4",
                DataBuiltins::curves)
            .withoutFormula(),
        new BuiltinEntry(
                "MODEL(\"file\")",
                "A stored model (.fvm, or one of four M-images): the local function of the nearest voxel.",
                "MODEL(\"x-plus-y.fvm\") is 7",
                DataBuiltins::model)
            .withoutFormula(),
        new BuiltinEntry(
                "HEIGHT(\"file\" [, x0, y0, x1, y1 [, low, high]])",
                "A height map, read with bicubic interpolation. A picture spans the rectangle and gives 0..1; a grid brings its own place and heights.",
                "HEIGHT(\"ramp.txt\", 0, 0, 6, 6) is 3",
                DataBuiltins::height)
            .withoutFormula()
            .taking(1, 5, 7));
  }

  private static <T> T read(Invocation call, Class<T> content, Function<Path, Read<T>> reader) {
    Path file = call.file(0);
    Read<T> read = call.once(new FileKey<>(content, file), () -> reader.apply(file));
    call.report(0, read.remarks);
    return read.content;
  }

  private static Value height(Invocation call) {
    Heights heights = read(call, Heights.class, file -> readHeights(file, call.host().files()));
    Rect own = heights.place();
    if (call.count() == 1 && own == null && call.domain().isPending()) {
      throw call.error(
          0,
          Message.of("library.height.rectangle-below"),
          Message.of("library.rectangle-below-hint"));
    }
    Rect place =
        call.count() > 1
            ? Rect.ofCorners(call.number(1), call.number(2), call.number(3), call.number(4))
            : Objects.requireNonNullElse(own, call.domain().rect());
    PlacedHeightsKey key = new PlacedHeightsKey(call.file(0), place);
    int map = call.nodeOf(call.once(key, () -> new HeightField(heights, place)));
    if (call.count() < 7) {
      return call.real(map);
    }
    Graph graph = call.graph;
    double span = heights.high() - heights.low();
    int above = graph.subtract(map, graph.constant(heights.low()));
    int fraction = graph.divide(above, graph.constant(span == 0 ? 1 : span));
    return call.real(
        graph.add(
            graph.multiply(fraction, graph.subtract(call.node(6), call.node(5))), call.node(5)));
  }

  private static Read<Heights> readHeights(Path file, FileAccess files) {
    Remarks remarks = new Remarks(file);
    return new Read<>(HeightFiles.read(file, files, remarks), remarks.all());
  }

  private static Value curves(Invocation call) {
    return new Value.Curve(read(call, Curve.class, DataBuiltins::readCurves));
  }

  private static Read<Curve> readCurves(Path file) {
    CurveFiles.Lines lines = CurveFiles.readSkippingPoints(file);
    return new Read<>(lines.curve(), lines.remarks());
  }

  private static Read<MeshDistance> readMesh(Path file) {
    Remarks remarks = new Remarks(file);
    Mesh mesh = MeshFiles.read(file, remarks);
    mesh.checkNotFlat(file.toString());
    MeshDistance distance = new MeshDistance(mesh);
    if (distance.coveredFraction() > MAX_UNREPORTED_HOLES) {
      remarks.warn(
          Message.of(
              "library.mesh.holes-covered", Numbers.rounded(100 * distance.coveredFraction(), 2)));
    }
    if (distance.hasBuriedFaces()) {
      remarks.warn(Message.of("library.mesh.parts-overlap"));
    }
    return new Read<>(distance, remarks.all());
  }

  static Value mesh(Invocation call) {
    Graph graph = call.graph;
    MeshDistance distance = read(call, MeshDistance.class, DataBuiltins::readMesh);
    int x = graph.argument(0);
    return call.real(graph.apply(new MeshOp(distance), x, graph.argument(1), graph.argument(2), x));
  }

  private static Value model(Invocation call) {
    Field model =
        read(
            call,
            StoredModel.class,
            file -> new Read<>(ModelFiles.read(file, call.host().files()).model(), List.of()));
    return call.real(call.nodeOf(model));
  }
}
