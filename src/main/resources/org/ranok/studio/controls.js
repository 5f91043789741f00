// Sliders and draggable points, which rewrite plain numbers in the script.
import { byId, element, roundStep, shown } from "./dom.js";

export class Controls {
  #editor;
  #analysis = { numbers: [], sliders: [], figures: [] };
  /** The text for which the numbers' places are right. */
  #text = null;
  #labels = "";

  constructor(editor) {
    this.#editor = editor;
  }

  update(analysis, text) {
    this.#analysis = analysis;
    this.#text = text;
    byId("sliders").inert = false;
    const labels = analysis.sliders.map((slider) => `${slider.label} ${slider.isAlpha}`).join();
    // Rebuilding a slider would end the drag that is moving it.
    if (labels !== this.#labels)
      byId("sliders").replaceChildren(...analysis.sliders.map((slider, k) => this.#row(slider, k)));
    this.#labels = labels;
    for (const [k, row] of [...byId("sliders").children].entries())
      this.#show(row, analysis.sliders[k]);
  }

  /** While the script has an error, its numbers' places are unknown. */
  disable() {
    byId("sliders").inert = true;
  }

  /** Each figure's points: where they are, and their numbers' indices. */
  get figures() {
    const { figures, numbers } = this.#analysis;
    return figures.map(({ isBezier, points }) => ({
      isBezier,
      points: points.map((indices) => ({ indices, at: indices.map((k) => numbers[k].value) })),
    }));
  }

  set(index, value) {
    const { numbers } = this.#analysis;
    const number = numbers[index];
    if (this.#text !== this.#editor.text || !number || number.value === value) return;
    const written = String(value);
    const growth = written.length - (number.end - number.start);
    this.#editor.replace(number.start, number.end, written);
    for (const other of numbers.filter((each) => each.start > number.start)) {
      other.start += growth;
      other.end += growth;
    }
    Object.assign(number, { value, end: number.end + growth });
    this.#text = this.#editor.text;
  }

  #row(slider, k) {
    const input = element("input", {
      type: "range",
      max: 0,
      oninput: () => this.set(this.#analysis.sliders[k].number, input.valueAsNumber),
    });
    return element(
      "label",
      { className: "slider" },
      element("span", {}, slider.label),
      input,
      element("output"),
    );
  }

  #show(row, slider) {
    const { value, start, end } = this.#analysis.numbers[slider.number];
    const input = row.querySelector("input");
    row.querySelector("output").textContent = shown(value);
    if (input.step && input.valueAsNumber === value) return;
    const reach = roundStep(2 * Math.abs(value) || 1);
    // A number such as 12 is probably a count, which must stay whole; 12.0 is not.
    const isCount = value >= 5 && /^\d+$/.test(this.#text.slice(start, end));
    const range = slider.isAlpha
      ? { min: -0.99, max: 1, step: 0.01 }
      : isCount
        ? { min: 1, max: reach, step: 1 }
        : { min: -reach, max: reach, step: Number((reach / 100).toPrecision(1)) };
    Object.assign(input, range, { value });
  }
}
