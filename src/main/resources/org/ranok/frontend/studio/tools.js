// The tools that examine the shape: profile, path, level lines, measurements and explanations.
import { plot } from "./canvas.js";
import { byId, element, shownPoint } from "./dom.js";
import { say } from "./language.js";
import { abandon, ask, askProgress, attempt } from "./server.js";

const PROMPTS = {
  profile: say("prompt-profile"),
  descend: say("prompt-descend"),
};
const MAX_SIDE = 1024;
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
      this.#show({ lines: [], notes: [say("stopped")] });
    };
  }

  get current() {
    const chosen = document.querySelector("#tools :checked");
    return chosen.disabled ? "move" : chosen.value;
  }

  /** Runs the chosen tool. `aim` says where on the picture it was used. */
  use(aim) {
    this.#aim = aim;
    this.refresh();
  }

  refresh() {
    const tool = this.current;
    const waits = tool === "move" || (tool in PROMPTS && !this.#aim);
    byId("result").hidden = tool === "move";
    byId("stage").dataset.tool = tool;
    byId("levels-label").hidden = tool !== "contour";
    byId("plot").hidden = tool !== "profile" || waits;
    if (waits || !this.#studio.analysis) {
      abandon("tool");
      this.#show({ lines: [], notes: [PROMPTS[tool] ?? ""] });
    } else {
      this.#progressTimer ||= setInterval(() => this.#showProgress(), PROGRESS_INTERVAL_MS);
      attempt(
        async () => this.#show(await this.#ask(tool)),
        (message) => this.#show({ lines: [], notes: [message] }),
      );
    }
  }

  async #ask(tool) {
    const { subject, analysis, viewer } = this.#studio;
    if (tool === "explain")
      return { lines: [], notes: [], code: await ask("explain", subject, "tool") };
    if (viewer.isSolid) return ask("volume", subject, "tool");
    const shrink = Math.min(1, MAX_SIDE / Math.max(...analysis.size));
    const size = analysis.size.map((side) => Math.ceil(side * shrink));
    const levels = byId("levels")
      .value.split(/[\s,;]+/)
      .filter(Boolean);
    if (
      tool === "contour" &&
      !(levels.length > 0 && levels.every((level) => Number.isFinite(Number(level))))
    ) {
      throw new Error(say("levels"));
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
    return {
      lines: [[aim.from, aim.to], [aim.from]],
      notes: [say("profile", shownPoint(aim.from), shownPoint(aim.to))],
    };
  }

  async #showProgress() {
    const done = await askProgress("tool").catch(() => null);
    byId("tool-running").hidden = done === null || !this.#progressTimer;
    byId("tool-progress").value = done ?? 0;
  }

  #show({ lines, figures = [], notes, code = [] }) {
    clearInterval(this.#progressTimer);
    this.#progressTimer = 0;
    byId("tool-running").hidden = true;
    byId("result-text").replaceChildren(
      ...figures.map(([name, value]) => element("p", {}, element("b", {}, name), value)),
      ...notes.map((note) => element("p", {}, note)),
      code.length > 0 ? element("pre", {}, code.join("\n")) : "",
    );
    const { viewer } = this.#studio;
    const changes = lines.length > 0 || viewer.markings.length > 0;
    viewer.markings = lines;
    if (changes) viewer.paint();
  }
}
