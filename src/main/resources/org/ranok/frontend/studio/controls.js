// Sliders and draggable points, which rewrite plain numbers in the script.
import { button, byId, clamp, element, roundStep, shown } from "./dom.js";

import { say } from "./language.js";

/** A playing slider takes about this many frames from end to end. */
const PLAY_FRAMES = 60;
const MIN_FRAME_MS = 50;
const MAX_FRAME_MS = 500;
const PLAY_MS = PLAY_FRAMES * MIN_FRAME_MS;

export class Controls {
  #studio;
  #editor;
  #analysis = { numbers: [], sliders: [], figures: [] };
  /** The numbers' offsets refer to this text. */
  #text = null;
  #labels = "";
  /** The button of the slider that is playing, if one is. */
  #playing = null;

  constructor(studio) {
    this.#studio = studio;
    this.#editor = studio.editor;
    this.#editor.ace.on("focus", () => this.stop());
  }

  update(analysis, text) {
    this.#analysis = analysis;
    this.#text = text;
    const labels = analysis.sliders.map((slider) => `${slider.label} ${slider.isAlpha}`).join();
    // Rebuilding a slider would end the drag that is moving it.
    if (labels !== this.#labels) {
      this.stop();
      byId("sliders").replaceChildren(...analysis.sliders.map((slider, k) => this.#row(slider, k)));
    }
    this.#labels = labels;
    for (const [k, row] of [...byId("sliders").children].entries())
      this.#show(row, analysis.sliders[k]);
  }

  /** Returns NAME=FROM:TO for the first slider, as a suggestion for an animation. */
  get firstRange() {
    const input = byId("sliders").querySelector("input");
    return input ? `${this.#analysis.sliders[0].label}=${input.min}:${input.max}` : "r=1:2";
  }

  stop() {
    if (!this.#playing) return;
    this.#playing.ariaPressed = false;
    this.#playing = null;
    this.#editor.groupChanges(false);
  }

  /** Returns each figure's points, with their positions and the indices of their numbers. */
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
    const apply = () => this.set(this.#analysis.sliders[k].number, input.valueAsNumber);
    const input = element("input", {
      type: "range",
      max: 0,
      ariaLabel: slider.label,
      oninput: apply,
    });
    const play = button("", () => this.#play(play, input, apply), "play");
    play.title = say("play");
    return element(
      "label",
      { className: "slider" },
      element("span", {}, slider.label),
      input,
      element("output"),
      play,
    );
  }

  /** Moves the slider back and forth, one step whenever the last frame has been drawn. */
  async #play(pressed, input, apply) {
    const wasPlaying = this.#playing === pressed;
    this.stop();
    if (wasPlaying) return;
    this.#playing = pressed;
    pressed.ariaPressed = true;
    this.#editor.groupChanges(true);
    const run = {};
    pressed.run = run;
    for (let sign = 1; this.#playing === pressed && pressed.run === run; ) {
      const steps = Math.max(1, (input.max - input.min) / input.step);
      const before = input.value;
      input.stepUp(sign * Math.ceil(steps / PLAY_FRAMES));
      if (input.value === before) sign = -sign;
      apply();
      await new Promise((go) => setTimeout(go, clamp(PLAY_MS / steps, MIN_FRAME_MS, MAX_FRAME_MS)));
      await this.#studio.drawing;
    }
  }

  #show(row, slider) {
    const { value, start, end } = this.#analysis.numbers[slider.number];
    const input = row.querySelector("input");
    row.querySelector("output").textContent = shown(value);
    const asked = `${slider.range} ${slider.isWhole}`;
    if (input.asked === asked && input.valueAsNumber === value) return;
    // A number such as 12 is probably a count, which must stay whole; 12.0 is not.
    const isCount = value >= 5 && /^\d+$/.test(this.#text.slice(start, end));
    Object.assign(input, rangeOf(slider, value, isCount), { value, asked });
  }
}

function rangeOf({ range, isAlpha, isWhole }, value, isCount) {
  const fine = (span) => roundStep(span / 200);
  if (range) {
    const [min, step, max] = range;
    if (isWhole) return { min: Math.ceil(min), max, step: Math.max(1, Math.round(step)) };
    const isIntegral = [min, max, value].every(Number.isInteger) && max - min > 2;
    return { min, max, step: step || (isIntegral ? 1 : fine(max - min)) };
  }
  if (isAlpha) return { min: -0.99, max: 1, step: 0.01 };
  const reach = roundStep(2 * Math.abs(value) || 1);
  if (isWhole || isCount)
    return { min: Math.min(1, Math.floor(value)), max: Math.max(10, reach), step: 1 };
  return { min: -reach, max: reach, step: fine(2 * reach) };
}
