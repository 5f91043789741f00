// The tools that ask something of the shape: a profile, a path, level lines and measurements.
import { plot } from "./canvas.js";
import { byId, element, shown } from "./dom.js";
import { abandon, ask, askProgress, attempt } from "./server.js";

const PROMPTS = {
  profile: "Drag a line across the picture to plot f along it.",
  descend: "Click the picture to follow the slope downhill; with Shift, uphill.",
};
const LONGEST_SIDE = 1024;
const PROGRESS_INTERVAL_MS = 500;

export class Tools {
  #studio;
  #aim = null;
  #progressTimer = 0;

  constructor(studio) {
    this.#studio = studio;
    byId("tools").onchange = () => this.use(null);
    byId("levels").oninput = () => this.refresh();
    byId("tool-stop").onclick = () => {
      abandon("tool");
      this.#show({ lines: [], text: ["Stopped."] });
    };
  }

  get current() {
    return this.#studio.viewer.isSolid ? "move" : document.querySelector("#tools :checked").value;
  }

  /** The aim is where on the picture the tool was used. */
  use(aim) {
    this.#aim = aim;
    this.refresh();
  }

  refresh() {
    const tool = this.current;
    const waits = tool === "move" || (tool in PROMPTS && !this.#aim);
    byId("result").hidden = tool === "move";
    byId("levels-label").hidden = tool !== "contour";
    byId("plot").hidden = tool !== "profile" || waits;
    if (waits || !this.#studio.analysis) {
      abandon("tool");
      this.#show({ lines: [], text: [PROMPTS[tool] ?? ""] });
    } else {
      this.#progressTimer ||= setInterval(() => this.#showProgress(), PROGRESS_INTERVAL_MS);
      attempt(
        async () => this.#show(await this.#ask(tool)),
        (message) => this.#show({ lines: [], text: [message] }),
      );
    }
  }

  async #ask(tool) {
    const { subject, analysis, viewer } = this.#studio;
    const shrink = Math.min(1, LONGEST_SIDE / Math.max(...analysis.size));
    const size = analysis.size.map((side) => Math.ceil(side * shrink));
    const levels = byId("levels")
      .value.split(/[\s,;]+/)
      .filter(Boolean);
    if (
      tool === "contour" &&
      !(levels.length > 0 && levels.every((level) => Number.isFinite(Number(level))))
    ) {
      throw new Error("Type the levels as numbers, such as -1 0 0.5");
    }
    // Measurements are of the script's own rectangle, as on the command line.
    const rect = tool === "measure" ? null : viewer.rect;
    const aim = this.#aim;
    const answer = await ask(tool, { ...subject, ...aim, size, rect, levels }, "tool");
    if (tool !== "profile") return answer;
    plot(
      byId("plot"),
      answer,
      Math.hypot(aim.to[0] - aim.from[0], aim.to[1] - aim.from[1]) || 1,
      viewer.em,
    );
    const point = (xy) => `(${xy.map((each) => shown(each, 3)).join(", ")})`;
    return {
      lines: [[aim.from, aim.to], [aim.from]],
      text: [`f from ${point(aim.from)}, the dot, to ${point(aim.to)}`],
    };
  }

  async #showProgress() {
    const done = await askProgress("tool").catch(() => null);
    byId("tool-running").hidden = done === null || !this.#progressTimer;
    byId("tool-progress").value = done ?? 0;
  }

  #show({ lines, text }) {
    clearInterval(this.#progressTimer);
    this.#progressTimer = 0;
    byId("tool-running").hidden = true;
    const row = (line) => {
      const [, label, rest] = line.match(/^(\w+) {2,}(.*)/) ?? [];
      return label ? element("p", {}, element("b", {}, label), rest) : element("p", {}, line);
    };
    byId("result-text").replaceChildren(...text.map(row));
    const { viewer } = this.#studio;
    const changes = lines.length > 0 || viewer.markings.length > 0;
    viewer.markings = lines;
    if (changes) viewer.paint();
  }
}
