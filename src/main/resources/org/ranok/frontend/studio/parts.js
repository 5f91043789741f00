// The strip of thumbnails, one for each named function.
import { button, byId, element } from "./dom.js";
import { say } from "./language.js";
import { askPicture, attempt } from "./server.js";

const SIDE = 96;

export class Parts {
  /** The function in the large picture, or null for the script's RETURN. */
  chosen = null;
  #studio;
  #names = [];

  constructor(studio) {
    this.#studio = studio;
    byId("show-result").onclick = () => this.#choose(null);
    byId("parts").addEventListener("wheel", (event) => byId("parts").scrollBy(event.deltaY, 0), {
      passive: true,
    });
  }

  update({ parts, partCount }) {
    const names = [...parts, null];
    if (!names.includes(this.chosen)) this.chosen = null;
    if (names.join() !== this.#names.join() || this.#names.length === 0) {
      const left = partCount - parts.length;
      byId("parts").replaceChildren(
        left > 0 ? say("earlier-parts", left) : "",
        ...names.map((name) => this.#thumbnail(name)),
      );
    }
    this.#names = names;
    this.#showChoice();
  }

  async draw() {
    const { subject, analysis } = this.#studio;
    const size = analysis.size.map((side) => Math.ceil((side * SIDE) / Math.max(...analysis.size)));
    const names = this.#names;
    // The large picture reports any failure that these share.
    await attempt(async () => {
      for (const [k, canvas] of byId("parts").querySelectorAll("canvas").entries())
        await askPicture({ ...subject, function: names[k], view: "flat", size }, "parts", canvas);
    }, console.warn);
  }

  #thumbnail(name) {
    const made = button(name ?? "RETURN", () => this.#choose(name));
    made.title = made.textContent;
    made.prepend(element("canvas"));
    return made;
  }

  #choose(name) {
    this.chosen = name;
    this.#showChoice();
    this.#studio.redraw();
  }

  #showChoice() {
    byId("part-note").hidden = this.chosen === null;
    byId("part-name").textContent = say("part-shown", this.chosen);
    for (const [k, each] of byId("parts").querySelectorAll("button").entries())
      each.ariaPressed = this.#names[k] === this.chosen;
  }
}
