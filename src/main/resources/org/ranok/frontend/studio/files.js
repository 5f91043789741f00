// Opens and saves scripts, and notices when the open script's file changes.
import { checksum } from "./checksum.js";
import { inEditor, ScriptDocument } from "./document.js";
import { askUser, byId, giveFile, guarded } from "./dom.js";
import { say } from "./language.js";
import { holdsScript, scriptIn } from "./links.js";
import { readFile, showMenu } from "./menu.js";
import { olderDraftOfTab } from "./older.js";
import { ask } from "./server.js";
import { keep, recall } from "./storage.js";
import { IS_SITE } from "./workers.js";

const WATCH_INTERVAL_MS = 2000;

export class Files {
  /** The open document. */
  document = null;
  #studio;
  /** This tells one studio's folder, or one site's address, from another. */
  #place;
  /** This note is shown for a script that is unchanged but has no file. */
  #cleanNote = "";
  /** Openings are counted, so that only the last of several slow ones takes effect. */
  #openings = 0;
  /** Each save waits for the one before, so that their replies arrive in order. */
  #saving = Promise.resolve();

  constructor(studio) {
    this.#studio = studio;
    this.#place = IS_SITE ? `(${new URL(".", location.href).pathname})` : studio.catalogue.folder;
    byId("open").onclick = guarded(() => showMenu(studio));
    byId("save-as").hidden = IS_SITE;
    addEventListener(
      "hashchange",
      guarded(() => this.#openLink()),
    );
    byId("save").onclick = guarded(() => this.#saveOwn(this.document));
    byId("save-as").onclick = guarded(() => this.#saveAs(this.document));
    byId("reload").onclick = guarded(async () => this.#loadFromDisk());
    byId("keep-mine").onclick = () => {
      this.document.declined = this.document.onDisk?.version ?? "gone";
      this.#show();
    };
    addEventListener("beforeunload", (event) => this.#isAtRisk && event.preventDefault());
    addEventListener("storage", ({ newValue }) => {
      if (newValue !== null || !this.document?.isKept) return;
      this.document.checkKept();
      if (!this.document.isKept) this.#show();
    });
    const watch = () => document.hidden || this.#look(this.document);
    addEventListener("focus", watch);
    setInterval(watch, WATCH_INTERVAL_MS);
  }

  get name() {
    return this.document?.name ?? "";
  }

  get #isAtRisk() {
    return this.document && !this.document.isClean && !this.document.isKept;
  }

  get #stateKey() {
    return `ranok open ${this.#place}`;
  }

  async begin() {
    this.#take(await this.#lastScript());
    await guarded(() => this.#openLink())();
  }

  /** Returns this tab's script from before a reload, or any tab's last, or the first lesson. */
  async #lastScript() {
    const { course, versions, catalogue } = this.#studio;
    const last =
      recall(this.#stateKey, "sessionStorage") ??
      olderDraftOfTab(this.#place, catalogue.lessons) ??
      recall(this.#stateKey) ??
      versions.all.find(({ isOlder, scope }) => isOlder && scope);
    if (typeof last?.text !== "string") return course.script(0);
    const lesson = course.indexOf(last);
    if (lesson >= 0 && !last.base && last.isKept !== false) return course.script(lesson);
    const isSaved = last.base && (last.isSaved ?? checksum(last.text) === last.clean);
    const fresh = isSaved ? await readFile(last.name).catch(() => null) : null;
    return fresh ? { ...fresh, lesson: last.lesson } : last;
  }

  /** Records the editor's text in the open document. */
  remember() {
    const { editor, history } = this.#studio;
    if (!this.document || editor.text === this.document.text) return;
    this.document.edit(editor.text);
    history.askForLastingStorage();
    this.#show();
  }

  /** Puts another text in the editor, as a version of its own. */
  replaceText(text) {
    const { editor } = this.#studio;
    this.document.endVersion();
    editor.replace(0, editor.text.length, text);
    this.remember();
    this.document.endVersion();
  }

  /** Opens the script that `read` gives, after asking what to do with unsaved changes. */
  async open(read) {
    const opening = ++this.#openings;
    const left = this.document;
    byId("open-dialog").close();
    await this.#look(left);
    const isKeptAnswer = left.lesson && !left.base && left.isKept;
    if (opening === this.#openings && !left.isClean && !isKeptAnswer) {
      const { choice } = await askUser(say("unsaved", left.name), [
        say("save-first"),
        say("discard"),
      ]);
      if (choice === say("save-first")) await this.#saveOwn(left);
      if (choice !== say("discard") && !left.isClean) return;
    }
    const script = await read();
    if (opening === this.#openings) this.#take(script);
  }

  #take(script) {
    const { course, versions } = this.#studio;
    this.document = new ScriptDocument(script, versions);
    if (!this.document.isClean) this.document.keep();
    this.#cleanNote = "";
    course.show(course.indexOf(script));
    this.#studio.load(this.document.text, course.lesson ?? script);
    this.#show();
    if (!script.isRead) this.#look(this.document);
  }

  #show() {
    const open = this.document;
    const { onDisk, isClean, isKept } = open;
    const state = { ...open.asScript, isKept, isSaved: isClean };
    keep(this.#stateKey, state, "sessionStorage");
    // A stale copy would take the room that versions need.
    if (!keep(this.#stateKey, state)) keep(this.#stateKey, null);
    const changedNote = open.lesson && !open.base && isKept ? say("answer-kept") : say("not-saved");
    byId("file-name").textContent = open.name;
    byId("file-state").textContent = isClean
      ? onDisk
        ? say("saved")
        : this.#cleanNote
      : changedNote;
    const found = onDisk === null ? "gone" : onDisk?.version;
    byId("changed").hidden = isClean || [undefined, open.base, open.declined].includes(found);
    byId("changed-text").textContent = onDisk
      ? say("changed-on-disk", open.name)
      : say("gone-from-disk", open.name);
    byId("reload").hidden = !onDisk;
    this.#studio.history.showRisk(this.#isAtRisk);
  }

  /** Compares a document with its file. A server that has stopped is reported by the banner. */
  async #look(open) {
    // While a save is under way, the file may hold either text.
    if (!open?.base || open.savings > 0) return;
    const { name } = open;
    const asked = ++open.fileEvents;
    try {
      const version = await ask("version", { name });
      const isKnown = version && version === open.onDisk?.version;
      const found = isKnown ? open.onDisk : version && (await ask("open", { name }));
      if (asked !== open.fileEvents) return;
      open.onDisk = found ? { text: inEditor(found.text), version: found.version } : null;
    } catch {
      return;
    }
    if (open.isClean) {
      open.base = open.onDisk.version;
      open.clean = checksum(open.text);
    } else if (open.onDisk?.version !== open.base) {
      // The editor may now hold the last copy.
      open.keep();
    }
    if (open === this.document) this.#show();
  }

  #loadFromDisk() {
    const open = this.document;
    const { text, version } = open.onDisk;
    // Typing that the file never held stays under Open as unsaved work.
    if (checksum(open.text) !== open.clean)
      new ScriptDocument(
        { name: open.name, text: open.text, clean: "" },
        this.#studio.versions,
      ).keep();
    open.base = version;
    open.clean = checksum(text);
    this.replaceText(text);
    this.#show();
  }

  /** Opens a link's script. It asks about unsaved changes only if the browser cannot keep them. */
  async #openLink() {
    const link = location.href;
    if (!holdsScript(link)) return;
    // A reload must bring back the edits, not the link's text.
    history.replaceState(null, "", link.split("#")[0]);
    const script = await scriptIn(link);
    const left = this.document;
    if (left.isClean || !left.isKept) return this.open(() => script);
    this.#openings++;
    this.#take(script);
    this.#cleanNote = say("set-aside");
    this.#show();
  }

  #saveOwn(open) {
    return open.base ? this.#save(open) : this.#saveAs(open);
  }

  async #saveAs(open) {
    const { choice, text } = await askUser(
      IS_SITE ? say("save-as-file") : say("save-as"),
      [say("save")],
      open.name,
    );
    if (choice && text)
      await this.#save(open, /\.(ranok|txt)$/i.test(text) ? text : `${text}.ranok`);
  }

  /** Saves under the given name or its own. `replaced` is a version that may be overwritten. */
  async #save(open, givenName, replaced) {
    open.savings++;
    open.fileEvents++;
    const sending = this.#saving.then(() => this.#send(open, givenName ?? open.name, replaced));
    this.#saving = sending.catch(() => {});
    const refusal = await sending.finally(() => open.savings--);
    if (open === this.document) this.#show();
    if (!refusal) return;
    const { name, version } = refusal;
    const isOwn = open.base && name === open.name;
    const { choice } = await askUser(isOwn ? say("changed-on-disk", name) : say("exists", name), [
      say("save-other"),
      say("replace"),
    ]);
    if (choice)
      await (choice === say("replace") ? this.#save(open, name, version) : this.#saveAs(open));
  }

  /** Resolves to the name and version of the file that is in the way, if there is one. */
  async #send(open, name, replaced) {
    const { text } = open;
    open.endVersion();
    if (IS_SITE) giveFile(new Blob([text]), name);
    const seen = replaced ?? (name === open.name ? open.base : null);
    const { saved, version } = IS_SITE
      ? { saved: true, version: null }
      : await ask("save", { name, text, version: seen });
    if (saved) open.stored(name, text, version);
    return saved ? null : { name, version };
  }
}
