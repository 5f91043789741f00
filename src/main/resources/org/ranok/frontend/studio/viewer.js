// The large picture, which is fetched first at a coarse resolution and then at a fine one.
import { layOut, Painter } from "./canvas.js";
import { byId, clamp, element, guarded } from "./dom.js";
import { abandon, ask, askPicture, attempt } from "./server.js";

const DEFAULT_CAMERA = [-55, 28];
const MAX_SIDE = 2048;
const MIN_DOWNLOADED_SIDE = 640;
/** Only these views show a lesson's target, which would hide too much of the others. */
const VIEWS_OF_SHAPE = ["flat", "shade", "field", "mask"];
/** A picture that came faster than this needs no coarse one before it. */
const QUICK_MS = 120;
const COARSE_SCALE = 0.25;

export class Viewer {
  canvas = byId("picture");
  camera = DEFAULT_CAMERA;
  zoom = 1;
  /** Lines and dots to draw over the picture, in the model's coordinates. */
  markings = [];
  /** The rectangle of the model that is visible. */
  rect = null;
  #studio;
  #drawn = null;
  /** The canvases of the previous picture, which the next picture reuses. */
  #spare = [];
  #lastMs = Number.POSITIVE_INFINITY;

  constructor(studio) {
    this.#studio = studio;
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
    byId("find").onclick = guarded(async () => {
      this.rect = await ask("find", { ...studio.subject, rect: this.rect, size: [1, 1] }, "find");
      await studio.redraw();
    });
  }

  get view() {
    return byId("view").value;
  }

  get isSolid() {
    return this.view === "solid";
  }

  get em() {
    return Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  get panels() {
    const [width, height] = this.#studio.analysis.size;
    return layOut(
      this.canvas,
      this.#views.length,
      this.isSolid ? 1 : width / height,
      this.em,
      this.isSolid,
    );
  }

  get #views() {
    return this.view === "model" ? ["n1", "n2", "n3", "n4"] : [this.view];
  }

  /** Returns the request for the picture, without its size. */
  get request() {
    const { subject, course, figure } = this.#studio;
    const { view, camera, zoom, rect } = this;
    const lesson = !subject.function && VIEWS_OF_SHAPE.includes(view) ? course.target : null;
    const where = this.isSolid ? { camera, zoom: [zoom], axes: true } : { rect, lesson };
    return { ...subject, view, ...where, options: figure.optionsFor(view) };
  }

  /** Returns the size of a picture to download, in pixels. */
  get size() {
    const { width, height } = this.panels[0];
    const side = Math.max(width, height);
    const wanted = clamp(side * devicePixelRatio, MIN_DOWNLOADED_SIDE, MAX_SIDE);
    return [width, height].map((each) => Math.max(1, Math.round((each * wanted) / side)));
  }

  fit() {
    this.rect = this.#studio.analysis.rect;
    this.camera = DEFAULT_CAMERA;
    this.zoom = 1;
  }

  /** Clears the picture until there is a script without errors. */
  clear() {
    this.rect = null;
    this.#drawn = null;
    abandon("picture");
    byId("nothing").hidden = true;
    byId("legend").replaceChildren();
    byId("picture-note").textContent = "";
    new Painter(this.canvas, this.em);
  }

  async redraw() {
    if (!this.rect) return;
    byId("figure-title").textContent = this.#studio.figure.title;
    if (this.#drawn?.rect !== this.rect || this.#drawn.view !== this.view) this.paint();
    const note = (text) => {
      byId("nothing").hidden = true;
      byId("picture-note").textContent = text;
    };
    await attempt(async () => {
      const { width, height } = this.panels[0];
      const fine = Math.min(devicePixelRatio, MAX_SIDE / Math.max(width, height));
      const wasQuick = this.#lastMs < QUICK_MS;
      // If this picture is cancelled before it comes, the next must not assume that it was quick.
      this.#lastMs = Number.POSITIVE_INFINITY;
      for (const scale of wasQuick ? [fine] : [COARSE_SCALE, fine]) {
        const began = performance.now();
        await this.#fetch([width, height].map((side) => Math.max(1, Math.floor(side * scale))));
        if (scale === fine) this.#lastMs = performance.now() - began;
        this.paint();
      }
      const { warnings, isEmpty, legend } = this.#drawn.pictures[0];
      note(warnings.join(" "));
      byId("nothing").hidden = !isEmpty;
      byId("legend").replaceChildren(...(legend?.swatches ?? []).map(swatch));
      this.canvas.dispatchEvent(new Event("drawn"));
    }, note);
  }

  async #fetch(size) {
    const request = this.request;
    const pictures = [];
    for (const [k, view] of this.#views.entries()) {
      const canvas = this.#spare[k] ?? element("canvas");
      pictures.push(await askPicture({ ...request, view, size }, "picture", canvas));
    }
    this.#spare = this.#drawn?.pictures.map(({ image }) => image) ?? [];
    this.#drawn = { pictures, rect: this.rect, view: request.view };
  }

  paint() {
    if (!this.rect) return;
    const painter = new Painter(this.canvas, this.em);
    const drawn = this.#drawn?.view === this.view ? this.#drawn : null;
    const panels = this.panels;
    for (const [k, panel] of panels.entries()) {
      const place = (point) => panel.toScreen(point, this.rect);
      painter.within(panel, () => {
        // An old picture is moved to where its rectangle now lies, until the new one comes.
        const [x0, y0, x1, y1] = drawn && !this.isSolid ? drawn.rect : this.rect;
        if (drawn) painter.image(drawn.pictures[k].image, place([x0, y1]), place([x1, y0]));
        if (this.isSolid) return;
        if (this.view === "flat") painter.grid(panel, this.rect);
        for (const marking of this.markings) painter.marking(marking.map(place));
        for (const { points, isBezier } of this.#studio.controls.figures)
          painter.figure(
            points.map(({ at }) => place(at)),
            isBezier,
          );
      });
    }
    if (!this.isSolid) this.#paintFrames(painter, panels, drawn?.pictures[0].legend);
  }

  #paintFrames(painter, panels, legend) {
    const [x, y] = this.#studio.analysis.axes;
    const em = this.em;
    for (const [k, panel] of panels.entries()) {
      painter.axes(panel, this.rect, {
        xName: k >= panels.length - 2 && x,
        yName: k % 2 === 0 && y,
      });
      if (panels.length > 1)
        painter.text(`n${k + 1}`, panel.left + panel.width / 2, panel.top - 0.65 * em, "center");
    }
    const first = panels[0];
    const last = panels.at(-1);
    const right = last.left + last.width;
    painter.text(y, first.left - 8, first.top - 1.05 * em, "right");
    painter.text(x, right + 1.3 * em, last.top + last.height + em, "left");
    if (legend?.isScale)
      painter.scale(
        legend,
        right + 0.9 * em,
        first.top,
        last.top + last.height - first.top - 0.4 * em,
      );
  }
}

function swatch([colour, label]) {
  const patch = element("i");
  patch.style.background = colour;
  return element("span", {}, patch, label);
}
