// The open script: opening, saving and downloading it, and keeping unsaved typing in the browser.
import { askUser, button, byId, element, say } from "./dom.js";
import { ask, askFile, attempt } from "./server.js";

export class Files {
  name = "";
  /** The version on disk that the text grew from; null if it has never been saved. */
  #version = null;
  #cleanText = "";
  #studio;
  #key;
  #isKept = true;

  constructor(studio) {
    this.#studio = studio;
    this.#key = `ranok draft ${studio.shelf.folder}`;
    const guarded = (work) => () => attempt(work, (message) => askUser(message, []));
    byId("open").onclick = guarded(() => this.#showMenu());
    byId("save").onclick = guarded(() =>
      this.#version ? this.#save(this.name, this.#version) : this.#saveAs(),
    );
    byId("save-as").onclick = guarded(() => this.#saveAs());
    byId("download").onclick = guarded(() => this.#download());
    const list = (id, items, label) =>
      byId(id).replaceChildren(
        ...items.map((item) =>
          button(
            label(item),
            guarded(() => this.#open(item.name, () => item)),
          ),
        ),
      );
    list("lessons", studio.shelf.lessons, (lesson) => lesson.title.replace("Lesson ", ""));
    list("examples", studio.shelf.examples, (example) => example.name.replace(".ranok", ""));
    this.guarded = guarded;
    addEventListener(
      "beforeunload",
      (event) => this.#isDirty && !this.#isKept && event.preventDefault(),
    );
    addEventListener("storage", (event) => {
      // Another tab has taken the one draft that outlives this tab.
      if (event.key === this.#key) this.#isKept = false;
    });
  }

  get #isDirty() {
    return this.#studio.editor.text !== this.#cleanText;
  }

  /** With this tab's typing, else the last tab's, else the first lesson. */
  async begin() {
    const draft = JSON.parse(sessionStorage.getItem(this.#key) ?? localStorage.getItem(this.#key));
    const isSaved = draft?.version && draft.text === draft.cleanText;
    const fresh = isSaved ? await ask("open", { name: draft.name }).catch(() => null) : null;
    this.#take(fresh ? { ...fresh, name: draft.name } : (draft ?? this.#studio.shelf.lessons[0]));
  }

  remember() {
    const draft = JSON.stringify({
      name: this.name,
      version: this.#version,
      cleanText: this.#cleanText,
      text: this.#studio.editor.text,
    });
    try {
      sessionStorage.setItem(this.#key, draft);
      localStorage.setItem(this.#key, draft);
      this.#isKept = true;
    } catch {
      this.#isKept = false;
    }
    byId("file-name").textContent = this.name;
    byId("file-state").textContent = this.#isDirty
      ? say("not-saved")
      : this.#version
        ? say("saved")
        : "";
  }

  #take({ name, text, version = null, cleanText = null }) {
    this.name = name;
    this.#version = version;
    this.#studio.load(text);
    this.#cleanText = cleanText ?? this.#studio.editor.text;
    this.remember();
  }

  async #showMenu() {
    const names = await ask("files");
    const rows = names.map((name) =>
      button(
        name,
        this.guarded(() => this.#open(name, () => ask("open", { name }))),
      ),
    );
    const blank = button(
      say("new-script"),
      this.guarded(() => this.#open("untitled.ranok", () => ({ text: "RETURN 9 - x^2 - y^2\n" }))),
    );
    byId("files").replaceChildren(
      blank,
      ...(rows.length > 0 ? rows : [element("p", {}, say("no-scripts"))]),
    );
    byId("open-dialog").showModal();
  }

  async #open(name, read) {
    byId("open-dialog").close();
    if (this.#isDirty) {
      const { choice } = await askUser(say("unsaved", this.name), [
        say("save-first"),
        say("discard"),
      ]);
      if (choice === say("save-first"))
        await (this.#version ? this.#save(this.name, this.#version) : this.#saveAs());
      if (choice !== say("discard") && this.#isDirty) return;
    }
    this.#take({ ...(await read()), name });
  }

  async #saveAs() {
    const { choice, text } = await askUser(say("save-as"), [say("save")], this.name);
    if (!choice || !text) return;
    const name = /\.(ranok|txt)$/i.test(text) ? text : `${text}.ranok`;
    await this.#save(name, name === this.name ? this.#version : null);
  }

  async #save(name, seen) {
    const { text } = this.#studio.editor;
    const { saved, version } = await ask("save", { name, text, version: seen });
    if (saved) {
      this.name = name;
      this.#version = version;
      this.#cleanText = text;
      this.remember();
      return;
    }
    const { choice } = await askUser(seen ? say("changed-on-disk", name) : say("exists", name), [
      say("save-other"),
      say("replace"),
    ]);
    if (choice) await (choice === say("replace") ? this.#save(name, version) : this.#saveAs());
  }

  async #download() {
    const formats = {
      [say("format-png")]: "png",
      [say("format-fvm")]: "fvm",
      [say("format-ranok")]: "ranok",
    };
    const format = formats[(await askUser(say("download"), Object.keys(formats))).choice];
    if (!format) return;
    const { editor, viewer } = this.#studio;
    const blob =
      format === "ranok" ? new Blob([editor.text]) : await askFile({ ...viewer.request, format });
    const stem = this.name.replace(/^.*\/|\.[^.]*$/g, "");
    const link = element("a", { href: URL.createObjectURL(blob), download: `${stem}.${format}` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}
