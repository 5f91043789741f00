// Lets the mouse and keyboard pan, zoom and orbit the picture, drag points and read values.
import { byId, clamp, roundStep, shown, shownPoint, snapped } from "./dom.js";
import { say } from "./language.js";
import { abandon, ask, attempt } from "./server.js";

const HANDLE_PIXELS = 10;
const MIN_SOLID_ZOOM = 0.25;
const MAX_SOLID_ZOOM = 32;
const DEGREES_PER_PIXEL = 0.5;
const MAX_WIDTH = 1e12;
/** The view is at least this fraction of its coordinates wide, so rounding stays invisible. */
const MIN_RELATIVE_WIDTH = 1e-9;
const ZOOM_PER_WHEEL_PIXEL = 1.0015;
/** An arrow key, or one line of a wheel that counts in lines, moves this many pixels. */
const STEP_PIXELS = 30;
/** These tools are aimed by dragging on the picture, so a drag moves no control point. */
const AIMED_TOOLS = ["profile", "descend"];
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function listenOnPicture(studio) {
  const { viewer, tools, controls } = studio;
  const { canvas } = viewer;
  const place = (event) => [event.offsetX, event.offsetY];
  const panelAt = (at) => viewer.panels.find((panel) => panel.holds(at, HANDLE_PIXELS));
  let drag = null;
  /** The point of the model whose value is shown. */
  let pointedAt = null;
  /** This holds the last position of each pressed pointer, so that two fingers can zoom. */
  const pressed = new Map();

  function shift(panel, [right, down]) {
    if (viewer.isSolid) {
      const [azimuth, elevation] = viewer.camera;
      viewer.camera = [
        azimuth - DEGREES_PER_PIXEL * right,
        clamp(elevation + DEGREES_PER_PIXEL * down, -90, 90),
      ];
    } else {
      const [x0, y1] = panel.toModel([panel.left - right, panel.top - down], viewer.rect);
      const [x1, y0] = panel.toModel(
        [panel.left + panel.width - right, panel.top + panel.height - down],
        viewer.rect,
      );
      viewer.rect = [x0, y0, x1, y1];
    }
    viewer.redraw();
  }

  function zoom(centre, factor) {
    if (viewer.isSolid) {
      viewer.zoom = clamp(viewer.zoom / factor, MIN_SOLID_ZOOM, MAX_SOLID_ZOOM);
      viewer.redraw();
      return;
    }
    const rect = viewer.rect.map((edge, k) => centre[k % 2] + (edge - centre[k % 2]) * factor);
    const width = rect[2] - rect[0];
    if (width > MAX_WIDTH || width < MIN_RELATIVE_WIDTH * (1 + Math.abs(rect[0]))) return;
    viewer.rect = rect;
    viewer.redraw();
  }

  function handlesAt(panel, [u, v]) {
    const points =
      viewer.isSolid || AIMED_TOOLS.includes(tools.current)
        ? []
        : controls.figures.flatMap((figure) => figure.points);
    const hit = points.find(({ at }) => {
      const [x, y] = panel.toScreen(at, viewer.rect);
      return Math.hypot(x - u, y - v) < HANDLE_PIXELS;
    });
    // Points that coincide, as a closed line's ends do, move together.
    return hit && points.filter(({ at }) => String(at) === String(hit.at));
  }

  /** Returns what to do as the pointer moves on. */
  function beginDrag(panel, event) {
    const start = panel.toModel(place(event), viewer.rect);
    const hit = handlesAt(panel, place(event));
    if (hit) {
      return (at) => {
        const step = roundStep((viewer.rect[2] - viewer.rect[0]) / panel.width);
        for (const [k, value] of panel.toModel(at, viewer.rect).entries())
          for (const { indices } of hit) controls.set(indices[k], snapped(value, step));
        viewer.paint();
      };
    }
    if (tools.current === "profile")
      return (at) => tools.use({ from: start, to: panel.toModel(at, viewer.rect) });
    if (tools.current === "descend") {
      const descend = (at) =>
        tools.use({ from: panel.toModel(at, viewer.rect), up: event.shiftKey || null });
      descend(place(event));
      return descend;
    }
    let last = place(event);
    return (at) => {
      shift(panel, [at[0] - last[0], at[1] - last[1]]);
      last = at;
    };
  }

  function pinch(event) {
    const [, still] = [...pressed].find(([id]) => id !== event.pointerId);
    const gap = ([u, v]) => Math.max(1, Math.hypot(u - still[0], v - still[1]));
    const factor = gap(pressed.get(event.pointerId)) / gap(place(event));
    pressed.set(event.pointerId, place(event));
    zoom(viewer.panels[0].toModel(still, viewer.rect), factor);
  }

  function read(at) {
    pointedAt = at;
    const show = (text) => {
      byId("readout").textContent = text;
    };
    if (!at || viewer.isSolid) {
      abandon("probe");
      show("");
      return;
    }
    attempt(async () => {
      const { value, slopes, n } = await ask("probe", { ...studio.subject, at }, "probe");
      const [x, y] = studio.analysis.axes;
      const more = value === null ? "" : say("slopes", shownPoint(slopes), shownPoint(n));
      show(`${x} = ${shown(at[0])}   ${y} = ${shown(at[1])}   f = ${shown(value)}${more}`);
    }, show);
  }

  canvas.onpointerdown = (event) => {
    const panel = viewer.rect && event.button === 0 && panelAt(place(event));
    if (!panel) return;
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, place(event));
    drag = pressed.size === 1 ? beginDrag(panel, event) : null;
  };
  canvas.onpointermove = (event) => {
    if (!viewer.rect) return;
    if (pressed.size === 2 && pressed.has(event.pointerId)) return pinch(event);
    if (pressed.has(event.pointerId)) pressed.set(event.pointerId, place(event));
    drag?.(place(event));
    const panel = panelAt(place(event));
    const aims = AIMED_TOOLS.includes(tools.current);
    canvas.style.cursor = !panel
      ? ""
      : handlesAt(panel, place(event))
        ? "pointer"
        : aims
          ? "crosshair"
          : "grab";
    read(panel?.toModel(place(event), viewer.rect));
  };
  canvas.onlostpointercapture = (event) => {
    pressed.delete(event.pointerId);
    drag = null;
  };
  canvas.addEventListener("drawn", () => read(pointedAt));
  canvas.onpointerleave = () => read(null);
  canvas.onwheel = (event) => {
    const panel = viewer.rect && panelAt(place(event));
    event.preventDefault();
    if (panel)
      zoom(
        panel.toModel(place(event), viewer.rect),
        ZOOM_PER_WHEEL_PIXEL ** (event.deltaY * (event.deltaMode ? STEP_PIXELS : 1)),
      );
  };
  canvas.onkeydown = (event) => {
    if (!viewer.rect || event.ctrlKey || event.metaKey) return;
    const centre = () => [0, 1].map((k) => (viewer.rect[k] + viewer.rect[k + 2]) / 2);
    const [, y] = centre();
    if (ARROWS[event.key])
      shift(
        viewer.panels[0],
        ARROWS[event.key].map((sign) => STEP_PIXELS * sign),
      );
    else if ("+=-".includes(event.key)) zoom(centre(), event.key === "-" ? 1.25 : 0.8);
    else if (event.key === "0") byId("fit").click();
    else if (event.key === "Enter")
      tools.use(
        tools.current === "profile"
          ? { from: [viewer.rect[0], y], to: [viewer.rect[2], y] }
          : { from: centre() },
      );
    else return;
    event.preventDefault();
    read(centre());
  };
}
