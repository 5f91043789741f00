// Starts the page. Each edit is analysed, and a script without errors is drawn.
import { listenOnAppearance } from "./appearance.js";
import { checksum } from "./checksum.js";
import { Controls } from "./controls.js";
import { Course } from "./course.js";
import { ScriptDocument } from "./document.js";
import { byId, element, shown } from "./dom.js";
import { listenOnDownload } from "./downloads.js";
import { Editor } from "./editor.js";
import { Figure } from "./figure.js";
import { Files } from "./files.js";
import { History } from "./history.js";
import { labelPage, say } from "./language.js";
import { holdsScript, listenOnShare, scriptIn } from "./links.js";
import { listenOnChooser } from "./menu.js";
import { Parts } from "./parts.js";
import { listenOnPicture } from "./pointer.js";
import { Problems } from "./problems.js";
import { Reference } from "./reference.js";
import { ask, attempt } from "./server.js";
import { Tools } from "./tools.js";
import { Versions } from "./versions.js";
import { Viewer } from "./viewer.js";
import { IS_SITE } from "./workers.js";

/** Half-typed lines are always wrong, so errors wait for a pause. */
const ERROR_DELAY_MS = 350;

class Studio {
  /** This describes the last script without errors, which stays drawn while the text has some. */
  analysis = null;
  #good = null;
  /** This promise settles when the last edit has been drawn. */
  drawing = null;
  /** This is true until the view has been chosen to suit the script. */
  #choosesView = false;

  #isEditPending = false;
  #errorTimer = 0;

  constructor(catalogue) {
    this.catalogue = catalogue;
    this.history = new History(this);
    // All sites of one server share their drafts, because a site may move to another address.
    this.versions = new Versions(IS_SITE ? "site" : catalogue.folder, catalogue.lessons, () =>
      this.history.showLoss(),
    );
    const reference = new Reference(catalogue.reference);
    this.problems = new Problems(this);
    this.editor = new Editor(
      catalogue,
      () => this.#edited(),
      (word) => this.problems.explain(reference.find(word)),
    );
    this.controls = new Controls(this);
    this.course = new Course(this);
    this.figure = new Figure(() => this.redraw());
    this.viewer = new Viewer(this);
    this.tools = new Tools(this);
    this.parts = new Parts(this);
    this.files = new Files(this);
    listenOnPicture(this);
    listenOnDownload(this);
    listenOnChooser(this);
    listenOnShare(this.editor);
    listenOnAppearance(() => {
      this.editor.ace.renderer.updateFontSize();
      this.editor.ace.resize();
      this.viewer.paint();
    });
    byId("show-reference").onclick = () => reference.open(this.editor.word());
    byId("view").onchange = () => this.redraw();
    byId("up").onchange = () => this.redraw();
    byId("slice").oninput = () => this.redraw().then(() => this.parts.draw());
    byId("fit").onclick = () => {
      if (this.analysis) this.viewer.fit();
      this.redraw();
    };
    for (const close of document.querySelectorAll("[data-close]"))
      close.onclick = () => close.closest("dialog").close();
    // A whole drag is one step of undo.
    addEventListener("pointerdown", () => this.editor.groupChanges(true), true);
    addEventListener("pointerup", () => this.editor.groupChanges(false), true);
    addEventListener("keydown", (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && event.code === "KeyZ";
      if (isUndo && event.target.matches("body, canvas, button, [type=range]")) {
        // The browser would also undo the typing in some other field.
        event.preventDefault();
        this.editor.ace[event.shiftKey ? "redo" : "undo"]();
      }
      const id =
        event.key === "F1"
          ? "show-reference"
          : (event.ctrlKey || event.metaKey) && { KeyS: "save", KeyO: "open" }[event.code];
      if (!id) return;
      event.preventDefault();
      if (!document.querySelector("dialog[open]")) byId(id).click();
    });
  }

  /** Returns the script and the function that requests to the server are about. */
  get subject() {
    if (!this.analysis) throw new Error(say("no-shape"));
    return {
      ...this.#good,
      function: this.parts.chosen,
      slice: this.analysis.depth && [byId("slice").valueAsNumber],
    };
  }

  /** Shows another script. Nothing of the last one stays, even if this one has errors. */
  load(text, { view, overlay }) {
    if (view) byId("view").value = view;
    this.#choosesView = !view;
    this.figure.reset(overlay);
    this.controls.stop();
    this.analysis = null;
    this.viewer.clear();
    this.tools.use(null);
    this.controls.update({ numbers: [], sliders: [], figures: [] }, null);
    this.parts.update({ parts: [], partCount: 0 });
    this.editor.text = text;
    this.#edited();
  }

  async redraw() {
    if (!this.analysis) return;
    byId("slice-row").hidden = !this.analysis.depth || this.viewer.isSolid;
    byId("slice-value").textContent = shown(byId("slice").valueAsNumber, 3);
    byId("up-label").hidden = !this.viewer.isSolid;
    for (const tool of byId("tools").querySelectorAll(
      "[value=profile], [value=descend], [value=contour]",
    ))
      tool.disabled = this.viewer.isSolid;
    byId("range").disabled = this.viewer.view !== "field";
    this.tools.refresh();
    await this.viewer.redraw();
  }

  /** Analyses the script again, as is needed when a file that it reads has changed. */
  analyseAgain() {
    this.#edited();
  }

  /** One change to the text can come as several events. */
  #edited() {
    if (this.#isEditPending) return;
    this.#isEditPending = true;
    queueMicrotask(() => {
      this.#isEditPending = false;
      clearTimeout(this.#errorTimer);
      this.drawing = attempt(
        () => this.#analyse(),
        (message) => this.problems.report(message),
      );
      this.files.remember();
    });
  }

  async #analyse() {
    const script = { name: this.files.name, text: this.editor.text };
    const analysis = await ask("analyse", script, "analyse");
    if (!analysis.rect) {
      this.controls.update({ ...analysis, figures: [] }, script.text);
      this.#errorTimer = setTimeout(() => {
        this.problems.update(analysis, script.text);
        this.course.suspend();
      }, ERROR_DELAY_MS);
      return;
    }
    const changed = (key) => !this.analysis || String(analysis[key]) !== String(this.analysis[key]);
    const [newRect, newDepth] = [changed("rect"), changed("depth")];
    // The flat view shows nothing of a solution but its region.
    if (analysis.isSolution && changed("isSolution") && this.viewer.view === "flat")
      byId("view").value = "field";
    if (this.analysis && changed("isBody")) this.#choosesView = true;
    this.analysis = analysis;
    this.#good = script;

    if (newRect) this.viewer.fit();
    if (newDepth) this.#offerDepth(analysis);
    if (this.#choosesView && analysis.isBody) byId("view").value = "solid";
    this.#choosesView = false;
    this.parts.update(analysis);
    this.figure.update(analysis);
    // The server draws while the rest of the page is brought up to date.
    const drawing = this.redraw();
    byId("slice-name").textContent = analysis.axes[2] ?? "";
    this.editor.names = [...analysis.axes, ...analysis.names];
    this.problems.update(analysis, script.text);
    this.controls.update(analysis, script.text);
    await drawing;
    if (this.analysis !== analysis) return;
    this.course.mark();
    this.parts.draw();
  }

  #offerDepth({ depth, slice }) {
    byId("view").querySelector('[value="solid"]').disabled = !depth;
    if (depth)
      Object.assign(byId("slice"), {
        min: depth[0],
        max: depth[1],
        value: slice,
      });
    else if (this.viewer.isSolid) byId("view").value = "flat";
  }
}

/** Shows why the page cannot start, such as a missing token, and still keeps a link's script. */
async function showFailure(message) {
  byId("problems").textContent = message;
  const script = holdsScript(location.href) && (await scriptIn(location.href).catch(() => null));
  if (!script) return;
  const shared = new ScriptDocument(
    { ...script, document: `draft ${checksum(script.text)}`, clean: "" },
    new Versions("", [], () => {}),
  );
  shared.keep();
  byId("editor").replaceChildren(element("pre", { id: "shared-script" }, script.text));
  byId("problems").textContent = shared.isKept ? say("link-kept") : say("link-not-kept");
}

labelPage();
attempt(async () => new Studio(await ask("shelf")).files.begin(), showFailure);
