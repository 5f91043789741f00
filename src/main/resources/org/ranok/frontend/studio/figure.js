// The options that turn the picture into a figure. They have the command line's names.
import { byId, element } from "./dom.js";

export class Figure {
  #overlay = new Set();
  #names = null;

  constructor(onChange) {
    byId("figure").oninput = ({ target }) => {
      if (target.name === "overlay") this.#overlay[target.checked ? "add" : "delete"](target.value);
      onChange();
    };
  }

  get title() {
    return byId("title").value.trim();
  }

  get isTransparent() {
    return byId("transparent").checked;
  }

  /** Returns the options that apply to this view. */
  optionsFor(view) {
    if (view === "solid") return { up: byId("up").value };
    const typed = (id) =>
      byId(id)
        .value.trim()
        .replace(/[\s,;]+/g, ",") || null;
    const overlay = (this.#names ?? []).filter((name) => this.#overlay.has(name)).join() || null;
    return {
      overlay,
      construction: overlay && typed("construction"),
      levels: typed("figure-levels"),
      range: view === "field" ? typed("range") : null,
    };
  }

  reset(overlay = "") {
    for (const input of byId("figure").querySelectorAll("input")) input.value = input.defaultValue;
    this.#overlay = new Set(overlay.split(","));
    this.#names = null;
  }

  update({ drawables }) {
    if (String(drawables) === String(this.#names)) return;
    this.#names = drawables;
    const box = (value) =>
      element("input", {
        type: "checkbox",
        name: "overlay",
        value,
        checked: this.#overlay.has(value),
      });
    byId("overlays").replaceChildren(
      ...drawables.map((name) => element("label", {}, box(name), name)),
    );
  }
}
