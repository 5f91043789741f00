package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ranok.geometry.Area;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.geometry.curve.DistanceField;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;

/** Reads what an ASCII DXF drawing shows in its model space, with its blocks put in place. */
final class DxfReader {
  private static final int MAX_BLOCK_DEPTH = 32;
  private static final int FROZEN = 1;
  private static final int EXTERNAL = 4;
  private static final int MESH = 16 | 64;

  /** A hatch's boundary lies on a line if it is within this fraction of its size from it. */
  private static final double ON_OUTLINE = 1e-3;

  /** An entity, with the vertices that follow it. */
  private record Item(DxfEntity entity, List<DxfEntity> vertices) {}

  private record Block(DxfEntity head, List<Item> items) {}

  private record Hatch(List<Polyline> rings, DataPlace place) {}

  private final FoundLines found;
  private final Set<String> hiddenLayers = new HashSet<>();
  private final Map<String, Block> blocks = new HashMap<>();
  private final List<Polyline> outlines = new ArrayList<>();
  private final List<Hatch> hatches = new ArrayList<>();

  private DxfReader(FoundLines found) {
    this.found = found;
  }

  static void read(String text, FoundLines found) {
    DxfReader reader = new DxfReader(found);
    for (Item item : reader.sections(new DxfEntity.Scanner(text, found.file))) {
      reader.draw(item, Transform.IDENTITY, 0);
    }
    reader.addHatches();
  }

  /** Keeps the layers and the blocks, and returns the entities. */
  private List<Item> sections(DxfEntity.Scanner scanner) {
    List<Item> entities = new ArrayList<>();
    List<Item> target = null;
    for (DxfEntity entity = scanner.next(); !entity.type().equals("EOF"); entity = scanner.next()) {
      switch (entity.type()) {
        case "SECTION" -> target = entity.name(2).equals("ENTITIES") ? entities : null;
        case "ENDSEC", "ENDBLK" -> target = null;
        case "SEQEND" -> {}
        case "BLOCK" -> {
          target = new ArrayList<>();
          blocks.put(entity.name(2), new Block(entity, target));
        }
        case "LAYER" -> {
          // A negative colour switches a layer off.
          if (entity.hasFlag(70, FROZEN) || entity.number(62, 0) < 0) {
            hiddenLayers.add(entity.name(2));
          }
        }
        default -> {
          if (target != null) {
            append(entity, target);
          }
        }
      }
    }
    return entities;
  }

  private static void append(DxfEntity entity, List<Item> items) {
    Item last = items.isEmpty() ? null : items.get(items.size() - 1);
    if (last != null && entity.type().equals("VERTEX") && last.entity.type().equals("POLYLINE")) {
      last.vertices.add(entity);
    } else {
      items.add(new Item(entity, new ArrayList<>(0)));
    }
  }

  private void draw(Item item, Transform outer, int depth) {
    DxfEntity entity = item.entity;

    found.countSteps(1 + entity.groups().size() + item.vertices.size());
    // Code 67 marks paper space, 60 marks an invisible entity, and 8 names the layer.
    if (entity.number(67, 0) == 1) {
      found.remarks.note(Message.of("formats.dxf.paper-space"));
    } else if (entity.number(60, 0) == 1
        || (hiddenLayers.contains(entity.name(8)) && !(depth > 0 && entity.name(8).equals("0")))) {
      found.remarks.note(Message.of("formats.left-out.hidden"));
    } else if (entity.type().equals("INSERT")) {
      insert(entity, outer, depth);
    } else if (entity.type().equals("POLYLINE") && entity.hasFlag(70, MESH)) {
      found.remarks.leftOut(Message.of("formats.left-out.meshes"));
    } else if (entity.type().equals("HATCH")) {
      List<Polyline> rings = DxfHatch.rings(entity, outer);
      rings.forEach(ring -> found.countPoints(ring.size()));
      hatches.add(new Hatch(rings, entity.place()));
    } else {
      drawLine(item, outer);
    }
  }

  private void drawLine(Item item, Transform outer) {
    DxfEntity entity = item.entity;
    Polyline line = DxfShapes.line(entity, item.vertices, outer);
    if (line == null) {
      found.remarks.leftOut(entity.type());
      return;
    }
    if (DxfShapes.hasHeight(entity) || item.vertices.stream().anyMatch(DxfShapes::hasHeight)) {
      found.noteHeights();
    }
    if (entity.type().equals("SPLINE") && !entity.has(10) && !(entity.has(12) && entity.has(13))) {
      found.remarks.warn(Message.of("formats.dxf.fit-points"));
    }
    found.countPoints(line.size());
    found.addPiece(line);
    if (line.size() > 1) {
      outlines.add(line);
    }
  }

  /** A hatch is a polygon, unless it only shades what lines have drawn. */
  private void addHatches() {
    Function<Point, DistanceField.Foot> feet =
        outlines.isEmpty() || hatches.isEmpty()
            ? null
            : new DistanceField(new Curve(outlines)).feet();
    for (Hatch hatch : hatches) {
      if (hatch.rings.isEmpty() || !hatch.rings.stream().allMatch(Polyline::isClosed)) {
        found.remarks.leftOut(Message.of("formats.left-out.open-hatches"));
      } else if (feet != null && isOutlined(hatch.rings.get(0), feet)) {
        found.remarks.note(Message.of("formats.dxf.outlined-hatches"));
      } else {
        Area.filled(new Curve(hatch.rings), Area.FillRule.EVEN_ODD)
            .forEach(area -> found.addPolygon(area.rings(), hatch.place));
      }
    }
  }

  private static boolean isOutlined(Polyline ring, Function<Point, DistanceField.Foot> feet) {
    double near = ON_OUTLINE * Curve.of(ring).box().diagonal();
    return IntStream.range(0, ring.size() - 1)
        .allMatch(i -> feet.apply(ring.edge(i).at(0.5)).distance() <= near);
  }

  private void insert(DxfEntity insert, Transform outer, int depth) {
    Block block = blocks.get(insert.name(2));
    if (block == null || block.head.hasFlag(70, EXTERNAL)) {
      found.remarks.leftOut(Message.of("formats.left-out.other-files"));
      return;
    }
    if (depth == MAX_BLOCK_DEPTH) {
      throw insert.place().error(Message.of("formats.dxf.too-deep", MAX_BLOCK_DEPTH));
    }
    // Code 50 is the rotation, 41 and 42 the scales, 70 and 71 the counts, 44 and 45 the spacing.
    Transform placed =
        outer
            .after(DxfShapes.plane(insert, insert.number(30, 0)))
            .after(Transform.translation(insert.point(10)))
            .after(Transform.rotation(insert.number(50, 0)));
    Point toBase = new Point(-block.head.number(10, 0), -block.head.number(20, 0));
    Transform scaled =
        Transform.scaling(insert.number(41, 1), insert.number(42, 1))
            .after(Transform.translation(toBase));
    double columns = Math.max(1, insert.number(70, 1));
    double rows = Math.max(1, insert.number(71, 1));
    Point spacing = new Point(insert.number(44, 0), insert.number(45, 0));
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        found.countSteps(1);
        Point offset = new Point(column * spacing.x(), row * spacing.y());
        Transform map = placed.after(Transform.translation(offset)).after(scaled);
        block.items.forEach(item -> draw(item, map, depth + 1));
      }
    }
  }
}
