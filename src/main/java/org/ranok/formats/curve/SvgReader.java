package org.ranok.formats.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.formats.SvgExporter;
import org.ranok.geometry.Area;
import org.ranok.geometry.Curve;
import org.ranok.geometry.Point;
import org.ranok.geometry.Polyline;
import org.ranok.geometry.Transform;
import org.ranok.support.math.Rect;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Text;

/**
 * Reads what an SVG drawing shows, in the units of its root, with y turned to point up. A filled
 * shape becomes a polygon, and an outline becomes an unfilled ring or a line.
 */
final class SvgReader {
  /**
   * These elements draw nothing themselves. The empty name stands for the elements of other
   * programs' namespaces.
   */
  private static final Set<String> UNDRAWN =
      Set.of(
          "",
          "defs",
          "symbol",
          "style",
          "title",
          "desc",
          "metadata",
          "script",
          "clipPath",
          "mask",
          "marker",
          "pattern",
          "filter",
          "linearGradient",
          "radialGradient",
          "font",
          "view");

  /** A browser gives this size to a drawing that has none. */
  private static final Point DEFAULT_VIEWPORT = new Point(300, 150);

  private static final Pattern PHYSICAL_WIDTH = Pattern.compile("([\\d.]++)(mm|cm|in|pt)");
  private static final int DIGITS = 6;

  /** This number of characters, which is about one number, counts as one step of work. */
  private static final int CHARACTERS_PER_STEP = 8;

  /** The state that an element inherits from those around it. */
  private record Context(Transform map, Map<String, String> style, Point viewport, int depth) {
    SvgShapes shapesOf(SvgElement element) {
      return new SvgShapes(element, map, viewport);
    }
  }

  private final FoundLines found;
  private final SvgStyles styles;
  private final Map<String, SvgElement> byId = new HashMap<>();

  /** The shapes with neither fill nor stroke, which count only if nothing else is shown. */
  private final List<Polyline> unpainted = new ArrayList<>();

  private boolean showsAnything;

  private SvgReader(SvgElement root, FoundLines found) {
    this.found = found;
    styles = new SvgStyles(root, found.remarks);
    root.forEach(element -> byId.putIfAbsent("#" + element.get("id"), element));
  }

  static void read(String text, FoundLines found) {
    SvgElement root = SvgElement.parse(text, found.file);
    if (readModelLines(root, found)) {
      return;
    }
    Transform upright = toModel(root).after(Transform.scaling(1, -1));
    Optional<Rect> box = viewBox(root);
    Matcher width = PHYSICAL_WIDTH.matcher(root.get("width"));
    if (width.matches()) {
      double across = box.map(Rect::width).orElseGet(() -> new SvgScanner(root, "width").length(0));
      String size = Numbers.rounded(new SvgScanner(root, "width").number() / across, DIGITS);
      if (!size.equals("1")) {
        found.remarks.note(Message.of("formats.svg.page-unit", size, width.group(2)));
      }
    }
    SvgReader reader = new SvgReader(root, found);
    reader.draw(root, new Context(upright, Map.of(), DEFAULT_VIEWPORT, 0));
    if (!reader.showsAnything) {
      reader.unpainted.forEach(found::addPiece);
    } else if (!reader.unpainted.isEmpty()) {
      found.remarks.note(Message.of("formats.left-out.hidden"));
    }
  }

  /** Undoes the origin and the unit with which RANOK wrote an element, if it has them. */
  private static Transform toModel(SvgElement element) {
    if (element.get(SvgExporter.ORIGIN).isEmpty()) {
      return Transform.scaling(1, 1);
    }
    double unit = new SvgScanner(element, SvgExporter.UNIT).number();
    return Transform.translation(new SvgScanner(element, SvgExporter.ORIGIN).point())
        .after(Transform.scaling(unit, unit));
  }

  /** Reads the lines of a figure that RANOK drew, and returns false for any other drawing. */
  private static boolean readModelLines(SvgElement root, FoundLines found) {
    // A sheet of M-images repeats each line on every panel.
    Map<List<Map<String, String>>, SvgElement> groups = new LinkedHashMap<>();
    root.forEach(
        element -> {
          if (element.get("class").equals(SvgExporter.MODEL_LINE)) {
            groups.putIfAbsent(
                element.children().stream().map(SvgElement::attributes).toList(), element);
          }
        });
    if (groups.isEmpty()) {
      return false;
    }
    SvgReader reader = new SvgReader(root, found);
    for (SvgElement group : groups.values()) {
      reader.drawChildren(group, new Context(toModel(group), Map.of(), DEFAULT_VIEWPORT, 1));
    }
    found.remarks.note(Message.of("formats.svg.own-figure"));
    return true;
  }

  private void draw(SvgElement element, Context outer) {
    int characters = element.attributes().values().stream().mapToInt(String::length).sum();
    found.countSteps(1 + element.attributes().size() + characters / CHARACTERS_PER_STEP);
    if (UNDRAWN.contains(element.name())) {
      return;
    }
    Context context = enter(element, outer);
    if (context == null) {
      return;
    }
    switch (element.name()) {
      case "g", "a" -> drawChildren(element, context);
      case "svg" -> drawChildren(element, viewport(element, element, context));
      case "switch" ->
          element.children().stream()
              .filter(
                  child ->
                      !UNDRAWN.contains(child.name())
                          && child.get("requiredExtensions").isEmpty()
                          && !child.name().equals("foreignObject"))
              .findFirst()
              .ifPresent(child -> draw(child, context));
      case "use" -> use(element, context);
      default -> shape(element, context);
    }
  }

  private void drawChildren(SvgElement parent, Context context) {
    parent.children().forEach(child -> draw(child, context));
  }

  /** Returns the context inside an element, or null if the element is hidden. */
  private @Nullable Context enter(SvgElement element, Context outer) {
    if (outer.depth > SvgElement.MAX_DEPTH) {
      throw element.tooDeep();
    }
    Map<String, String> style = styles.of(element, outer.style);
    if (style.getOrDefault("display", "").equals("none") || isZero(style, "opacity")) {
      found.remarks.note(Message.of("formats.left-out.hidden"));
      return null;
    }
    if (isSet(style, "clip-path") || isSet(style, "mask")) {
      found.remarks.warn(Message.of("formats.svg.clipped"));
    }
    String transform = style.getOrDefault("transform", "");
    Supplier<InputException> invalid =
        () -> element.place().error(Message.of("formats.svg.bad-transform", Text.quote(transform)));
    if (!transform.isEmpty()
        && !style.getOrDefault("transform-origin", "").matches("(0(px)?\\s*)*")) {
      throw element.place().error(Message.of("formats.svg.transform-origin"));
    }
    return new Context(
        outer.map.after(new SvgScanner(transform, invalid).transform()),
        style,
        outer.viewport,
        outer.depth + 1);
  }

  private void use(SvgElement clone, Context context) {
    SvgElement original = clone.get("href").length() > 1 ? byId.get(clone.get("href")) : null;
    if (original == null) {
      found.remarks.leftOut(Message.of("formats.left-out.other-files"));
      return;
    }
    Transform moved = Transform.translation(context.shapesOf(clone).point("x", "y"));
    Context placed =
        new Context(context.map.after(moved), context.style, context.viewport, context.depth);
    if (!original.name().equals("symbol") && !original.name().equals("svg")) {
      draw(original, placed);
      return;
    }
    Context inner = enter(original, placed);
    if (inner != null) {
      drawChildren(
          original, viewport(original, clone.get("width").isEmpty() ? original : clone, inner));
    }
  }

  /**
   * Fits an element's view box into the size that {@code sized} gives. The root's view box is not
   * scaled, so that the drawing keeps its units.
   */
  private static Context viewport(SvgElement element, SvgElement sized, Context context) {
    Optional<Rect> box = viewBox(element);
    Point inner = box.map(rect -> new Point(rect.width(), rect.height())).orElse(null);
    if (context.depth == 1 && inner != null) {
      return new Context(context.map, context.style, inner, context.depth);
    }
    SvgShapes lengths = context.shapesOf(sized);
    Point size =
        new Point(
            lengths.length("width", context.viewport.x(), context.viewport.x()),
            lengths.length("height", context.viewport.y(), context.viewport.y()));
    Transform map =
        context.depth == 1
            ? context.map
            : context.map.after(Transform.translation(context.shapesOf(element).point("x", "y")));
    return new Context(
        box.map(rect -> map.after(fitted(rect, size, element.get("preserveAspectRatio"))))
            .orElse(map),
        context.style,
        inner == null ? size : inner,
        context.depth);
  }

  private static Transform fitted(Rect box, Point size, String aspect) {
    double x = size.x() / box.width();
    double y = size.y() / box.height();
    double common = aspect.contains("slice") ? Math.max(x, y) : Math.min(x, y);
    Point scale = aspect.contains("none") ? new Point(x, y) : new Point(common, common);
    Point spare =
        new Point(
            (size.x() - scale.x() * box.width()) * alignment(aspect, "x"),
            (size.y() - scale.y() * box.height()) * alignment(aspect, "Y"));
    return Transform.translation(spare)
        .after(Transform.scaling(scale.x(), scale.y()))
        .after(Transform.translation(new Point(-box.x0(), -box.y0())));
  }

  private static double alignment(String aspect, String axis) {
    if (aspect.contains(axis + "Min")) {
      return 0;
    }
    return aspect.contains(axis + "Max") ? 1 : 0.5;
  }

  private static Optional<Rect> viewBox(SvgElement element) {
    SvgScanner numbers = new SvgScanner(element, "viewBox");
    if (!numbers.hasMore()) {
      return Optional.empty();
    }
    Point corner = numbers.point();
    Point far = corner.plus(numbers.point());
    if (!(far.x() > corner.x() && far.y() > corner.y())) {
      throw numbers.invalid();
    }
    return Optional.of(new Rect(corner.x(), corner.y(), far.x(), far.y()));
  }

  private void shape(SvgElement element, Context context) {
    Map<String, String> style = context.style;
    boolean isFilled =
        (!style.containsKey("fill") || isSet(style, "fill")) && !isZero(style, "fill-opacity");
    boolean isStroked = isSet(style, "stroke") && !isZero(style, "stroke-opacity");
    if (!SvgShapes.NAMES.contains(element.name())) {
      found.remarks.leftOut(element.name());
      return;
    }
    if (style.getOrDefault("visibility", "").matches("hidden|collapse")) {
      found.remarks.note(Message.of("formats.left-out.hidden"));
      return;
    }
    if (Stream.of("marker", "marker-start", "marker-mid", "marker-end")
        .anyMatch(name -> isSet(style, name))) {
      found.remarks.note(Message.of("formats.svg.markers"));
    }
    if (SvgExporter.isSource(element.attributes())) {
      found.remarks.note(Message.of("formats.svg.source-left-out"));
      return;
    }
    List<Polyline> lines = context.shapesOf(element).lines();
    lines.forEach(line -> found.countPoints(line.size()));
    if (!isFilled && !isStroked) {
      unpainted.addAll(lines);
      return;
    }
    showsAnything = true;
    // A fill closes an open line. The default fill is seldom meant to do so, unless the shape also
    // has rings.
    boolean closesLines =
        !isStroked && (isSet(style, "fill") || lines.stream().anyMatch(Polyline::isClosed));
    if (!isStroked && !closesLines && lines.stream().anyMatch(line -> line.size() > 2)) {
      found.remarks.note(Message.of("formats.svg.unstyled-path"));
    }
    List<Polyline> rings = new ArrayList<>();
    for (Polyline line : lines) {
      if (isFilled && line.size() > 2 && (line.isClosed() || closesLines)) {
        rings.add(closed(line));
      } else {
        found.addPiece(line);
      }
    }
    if (!rings.isEmpty()) {

      boolean isEvenOdd = style.getOrDefault("fill-rule", "").equals("evenodd");
      List<Area> areas =
          Area.filled(new Curve(rings), isEvenOdd ? Area.FillRule.EVEN_ODD : Area.FillRule.NONZERO);
      areas.forEach(area -> found.addPolygon(area.rings(), element.place()));
      if (areas.isEmpty()) {
        rings.forEach(found::addPiece);
      }
    }
  }

  private static Polyline closed(Polyline line) {
    Polyline.Builder ring = new Polyline.Builder();
    ring.addAll(line);
    return ring.buildClosed();
  }

  private static boolean isSet(Map<String, String> style, String property) {
    return !style.getOrDefault(property, "none").matches("(?i)none|transparent");
  }

  private static boolean isZero(Map<String, String> style, String property) {
    return style.getOrDefault(property, "").matches("0(\\.0*)?");
  }
}
