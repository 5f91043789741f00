// Paints the stage: pictures, axes, the legend and what lies over them.
import { roundStep, shown, snapped } from "./dom.js";

/** These colours are drawn over a picture, which is light in either theme. */
const INK = "#1b2333";
const ACCENT = "#e0402a";
const minus = (text) => text.replace("-", "−");

/** A box on the screen that shows a rectangle of the model. */
class Panel {
  constructor(left, top, width, height) {
    Object.assign(this, { left, top, width, height });
  }

  toScreen([x, y], [x0, y0, x1, y1]) {
    return [
      this.left + ((x - x0) / (x1 - x0)) * this.width,
      this.top + ((y1 - y) / (y1 - y0)) * this.height,
    ];
  }

  toModel([u, v], [x0, y0, x1, y1]) {
    return [
      x0 + ((u - this.left) / this.width) * (x1 - x0),
      y1 - ((v - this.top) / this.height) * (y1 - y0),
    ];
  }

  holds([u, v], margin) {
    return (
      Math.abs(u - this.left - this.width / 2) <= this.width / 2 + margin &&
      Math.abs(v - this.top - this.height / 2) <= this.height / 2 + margin
    );
  }
}

/** Lays out one panel, or four in a square, as large as they fit at this aspect ratio. */
export function layOut(canvas, count, aspect, em, hasNoAxes) {
  const [left, right, top, bottom] = hasNoAxes ? [0, 0, 0, 0] : [3 * em, 5 * em, 1.6 * em, 2 * em];
  const across = Math.sqrt(count);
  const gap = (across - 1) * 1.5 * em;
  const roomWidth = canvas.clientWidth - left - right - gap;
  const roomHeight = canvas.clientHeight - top - bottom - gap;
  const width = Math.max(8, Math.floor(Math.min(roomWidth, roomHeight * aspect) / across));
  const height = Math.max(8, Math.floor(width / aspect));
  const x = left + (roomWidth - across * width) / 2;
  const y = top + (roomHeight - across * height) / 2;
  return Array.from(
    { length: count },
    (_, k) =>
      new Panel(
        Math.round(x + (k % across) * (width + gap)),
        Math.round(y + Math.floor(k / across) * (height + gap)),
        width,
        height,
      ),
  );
}

export class Painter {
  constructor(canvas, em) {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    this.pen = canvas.getContext("2d");
    this.pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
    Object.assign(this.pen, {
      font: `${0.85 * em}px system-ui, sans-serif`,
      textBaseline: "middle",
      lineJoin: "round",
      lineCap: "round",
    });
    this.em = em;
    this.ink = getComputedStyle(canvas).color;
  }

  /** Paints with everything clipped to the panel. */
  within(panel, paint) {
    this.pen.save();
    this.pen.beginPath();
    this.pen.rect(panel.left, panel.top, panel.width, panel.height);
    this.pen.clip();
    paint();
    this.pen.restore();
  }

  image(image, [left, top], [right, bottom]) {
    this.pen.drawImage(image, left, top, right - left, bottom - top);
  }

  text(text, x, y, textAlign) {
    Object.assign(this.pen, { fillStyle: this.ink, textAlign });
    this.pen.fillText(text, x, y);
  }

  line(points, lineWidth = 1, strokeStyle = this.ink, dashes = []) {
    Object.assign(this.pen, { lineWidth, strokeStyle });
    this.pen.setLineDash(dashes);
    this.pen.beginPath();
    for (const [x, y] of points) this.pen.lineTo(x, y);
    this.pen.stroke();
  }

  dot([x, y], radius, fillStyle, strokeStyle) {
    Object.assign(this.pen, { fillStyle, strokeStyle, lineWidth: 2 });
    this.pen.setLineDash([]);
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.pen.fill();
    this.pen.stroke();
  }

  /** Draws a line that is visible on any colour. A single point becomes a dot. */
  marking(points) {
    if (points.length === 1) {
      this.dot(points[0], 5, ACCENT, "white");
    } else {
      this.line(points, 4.5, "white");
      this.line(points, 2.2, ACCENT);
    }
  }

  figure(points, isBezier) {
    if (isBezier) this.line(points, 1.2, INK, [4, 4]);
    for (const point of points) this.dot(point, 5.5, "white", INK);
  }

  axes(panel, rect, { xName, yName }) {
    const { left, top, width, height } = panel;
    const em = this.em;
    const bottom = top + height;
    this.line([
      [left - 0.5, top - 0.5],
      [left + width + 0.5, top - 0.5],
      [left + width + 0.5, bottom + 0.5],
      [left - 0.5, bottom + 0.5],
      [left - 0.5, top - 0.5],
    ]);
    for (const x of xName ? this.#xTicks(panel, rect) : []) {
      const [u] = panel.toScreen([x, 0], rect);
      this.line([
        [u, bottom],
        [u, bottom + 5],
      ]);
      this.text(minus(shown(x, 12)), u, bottom + em, "center");
    }
    for (const y of yName ? this.#yTicks(panel, rect) : []) {
      const [, v] = panel.toScreen([0, y], rect);
      this.line([
        [left - 5, v],
        [left, v],
      ]);
      this.text(minus(shown(y, 12)), left - 8, v, "right");
    }
  }

  /** Draws light grid lines at the ticks of the axes. */
  grid(panel, rect) {
    const [x0, y0, x1, y1] = rect;
    const draw = (...ends) =>
      this.line(
        ends.map((end) => panel.toScreen(end, rect)),
        1,
        `${INK}22`,
      );
    for (const x of this.#xTicks(panel, rect)) draw([x, y0], [x, y1]);
    for (const y of this.#yTicks(panel, rect)) draw([x0, y], [x1, y]);
  }

  scale({ colours, labels }, left, top, height) {
    const step = height / colours.length;
    for (const [k, colour] of colours.entries()) {
      this.pen.fillStyle = colour;
      this.pen.fillRect(left, top + height - (k + 1) * step, 0.7 * this.em, step + 1);
    }
    for (const [k, label] of labels.entries())
      this.text(label, left + this.em, top + height * (1 - k / (labels.length - 1)), "left");
  }

  #xTicks(panel, rect) {
    return ticks(rect[0], rect[2], panel.width / (3.5 * this.em));
  }

  #yTicks(panel, rect) {
    return ticks(rect[1], rect[3], panel.height / (2.6 * this.em));
  }
}

function ticks(from, to, maxCount) {
  const step = roundStep((to - from) / Math.max(2, maxCount));
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, k) =>
    snapped((first + k) * step, step),
  );
}

/** Plots values that were sampled evenly along a line of this length. */
export function plot(canvas, values, length, em) {
  const painter = new Painter(canvas, em);
  const known = values.filter((value) => value !== null);
  const low = Math.min(0, ...known);
  const high = Math.max(0, ...known);
  const margin = (high - low || 1) * 0.06;
  const rect = [0, low - margin, length, high + margin];
  const panel = new Panel(2.8 * em, 4, canvas.clientWidth - 3.3 * em, canvas.clientHeight - 2 * em);
  painter.axes(panel, rect, { xName: "s", yName: "f" });
  painter.line([panel.toScreen([0, 0], rect), panel.toScreen([length, 0], rect)], 1, "#8892a6");
  const point = (k) => panel.toScreen([(length * k) / (values.length - 1), values[k]], rect);
  for (let k = 1; k < values.length; k++) {
    if (values[k - 1] !== null && values[k] !== null)
      painter.line([point(k - 1), point(k)], 2, values[k] >= 0 ? "#2563c9" : ACCENT);
  }
}
