package org.ranok.language.compile;

import java.nio.file.Path;
import java.util.List;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.MeshOp;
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
import org.ranok.support.math.Rect;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remark;
import org.ranok.support.text.Remarks;

/** What is read from files. */
final class DataBuiltins {
  /** Of a mesh's area: smaller holes are covered without a word. */
  private static final double MAX_UNREPORTED_HOLES = 0.01;

  private DataBuiltins() {}

  static List<Builtin> all() {
    return List.of(
        new Builtin(
            "CURVES(\"file\")",
            "All lines and rings of a GeoJSON, WKT, SVG, DXF or CSV file.",
            "DISTANCE(CURVES(\"x-axis.csv\")) is 4",
            unlessPrinted(DataBuiltins::curves)),
        new Builtin(
            "MODEL(\"file\")",
            "A stored model (.fvm, or one of four M-images): the local function of the nearest voxel.",
            "MODEL(\"x-plus-y.fvm\") is 7",
            unlessPrinted(DataBuiltins::model)),
        new Builtin(
                "HEIGHT(\"file\" [, x0, y0, x1, y1 [, low, high]])",
                "A height map, read with bicubic interpolation. A picture spans the rectangle and gives 0..1; a grid brings its own place and heights.",
                "HEIGHT(\"ramp.txt\", 0, 0, 6, 6) is 3",
                unlessPrinted(DataBuiltins::height))
            .taking(1, 5, 7));
  }

  /** What rests on a file, or on a solved problem, has no formula. */
  static Builtin.Body unlessPrinted(Builtin.Body body) {
    return call -> {
      if (!call.compilation.isForPrinting) {
        return body.of(call);
      }
      call.compilation.dataCalls.add(call.place());
      return Value.UNKNOWN;
    };
  }

  private static Value height(Invocation call) {
    Path file = call.file(0);
    Heights heights =
        call.compilation.reused(
            Heights.class,
            List.of("heights", file),
            () -> {
              Remarks remarks = new Remarks(file);
              Heights read = HeightFiles.read(file, call.compilation.files, remarks);
              report(call, remarks.all());
              return read;
            });
    Rect own = heights.place();
    if (call.count() == 1 && own == null && call.compilation.domain.pending) {
      throw call.error(
          0,
          Message.of("compile.data-builtins.height-map-spans-scripts"),
          Message.of("compile.data-builtins.move-rectangle-above-line"));
    }
    Rect place =
        call.count() > 1
            ? Rect.ofCorners(call.number(1), call.number(2), call.number(3), call.number(4))
            : own != null ? own : call.compilation.domain.rect();
    Value map =
        call.ofField(
            call.compilation.reused(
                Field.class,
                List.of("height", file, place),
                () -> new HeightField(heights, place)));
    if (call.count() < 7) {
      return map;
    }
    Graph graph = call.graph;
    double span = heights.high() - heights.low();
    int above =
        graph.subtract(call.compilation.node(map, call.place()), graph.constant(heights.low()));
    int fraction = graph.divide(above, graph.constant(span == 0 ? 1 : span));
    return call.real(
        graph.add(
            graph.multiply(fraction, graph.subtract(call.node(6), call.node(5))), call.node(5)));
  }

  private static Value curves(Invocation call) {
    Path file = call.file(0);
    return new Value.Curve(
        call.compilation.reused(
            Curve.class,
            List.of("curves", file),
            () -> {
              CurveFiles.Lines lines = CurveFiles.readSkippingPoints(file);
              report(call, lines.remarks());
              return lines.curve();
            }));
  }

  static Value mesh(Invocation call) {
    Path file = call.file(0);
    Graph graph = call.graph;
    MeshDistance distance =
        call.compilation.reused(
            MeshDistance.class,
            List.of("mesh", file),
            () -> {
              Remarks remarks = new Remarks(file);
              Mesh mesh = MeshFiles.read(file, remarks);
              mesh.checkNotFlat(file.toString());
              MeshDistance read = new MeshDistance(mesh);
              if (read.coveredFraction() > MAX_UNREPORTED_HOLES) {
                remarks.warn(
                    Message.of(
                        "compile.data-builtins.open",
                        Numbers.rounded(100 * read.coveredFraction(), 2)));
              }
              if (read.hasBuriedFaces()) {
                remarks.warn(Message.of("compile.data-builtins.buried"));
              }
              report(call, remarks.all());
              return read;
            });
    return call.real(
        graph.apply(
            new MeshOp(distance),
            graph.argument(0),
            graph.argument(1),
            graph.argument(2),
            graph.argument(0)));
  }

  private static Value model(Invocation call) {
    Path file = call.file(0);
    return call.ofField(
        call.compilation.reused(
            Field.class,
            List.of("model", file),
            () -> ModelFiles.read(file, call.compilation.files).model()));
  }

  private static void report(Invocation call, List<Remark> remarks) {
    call.compilation.diagnostics.addRemarks(call.context.shown(call.argument(0).span()), remarks);
  }
}
