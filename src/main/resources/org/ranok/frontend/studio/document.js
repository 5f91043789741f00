// One open script, with its identity, its text and what is known of its file. A late reply goes to
// the document that asked for it, even if another is open by then.
import { checksum } from "./checksum.js";
import { newId } from "./versions.js";

/** Typing goes into one version until it pauses for this long. */
const PAUSE_MS = 1000;

/** Converts line ends to the one kind that the editor has. */
export const inEditor = (text) => text.replace(/\r\n?/g, "\n");

export class ScriptDocument {
  /** This is true if the browser has stored the present text, or the user did not write it. */
  isKept = true;
  /** A later version of the file, which the user has chosen not to load. */
  declined = null;
  /** The file as it was last seen, with its text and version. It is null if the file is gone. */
  onDisk;
  /** A reply about the file is out of date if this count has changed since the request. */
  fileEvents = 0;
  /** The number of save requests that await their replies. */
  savings = 0;

  #versions;
  #typing = null;
  #recorded = null;

  /** Takes a stored version, or any script that has a name and a text. */
  constructor(script, versions) {
    this.#versions = versions;
    this.name = script.name;
    this.text = inEditor(script.text);
    this.lesson = script.lesson ?? null;
    /** The version of the file that the text grew from, or null if there is no file. */
    this.base = script.base ?? null;
    this.clean = script.clean ?? checksum(this.text);
    this.id = script.document ?? this.#newIdentity();
    this.declined = script.declined ?? null;
    this.time = script.time ?? 0;
    if (script.isRead) this.onDisk = { text: this.text, version: this.base };
    if (script.id) this.#recorded = this.text;
  }

  /** Tells whether the text equals its file, or else the example or starter that it began as. */
  get isClean() {
    return this.onDisk === undefined
      ? checksum(this.text) === this.clean
      : this.text === this.onDisk?.text;
  }

  get asScript() {
    const { id: document, name, lesson, text, base, clean, declined, time } = this;
    return { document, name, lesson, text, base, clean, declined, time };
  }

  edit(text) {
    if (text === this.text) return;
    const now = Date.now();
    const isSameRun = this.#typing && now >= this.time && now - this.time < PAUSE_MS;
    this.text = text;
    this.time = now;
    this.#typing = isSameRun ? this.#typing : this.#newVersion();
    this.#write(this.#typing);
  }

  /** Makes the next change begin a new version. */
  endVersion() {
    this.#typing = null;
  }

  /** Makes sure that the browser holds the text, although nobody may have typed it here. */
  keep() {
    this.endVersion();
    if (this.#recorded === this.text) return;
    if (this.#isInHistory) this.#recorded = this.text;
    else this.#write(this.#newVersion());
    this.isKept = this.#recorded === this.text;
  }

  /** Checks that the version is still stored. Another tab or the user may have removed it. */
  checkKept() {
    if (this.#recorded !== this.text || this.#isInHistory) return;
    this.#recorded = null;
    this.isKept = false;
  }

  get #isInHistory() {
    return this.#versions.all.some(
      ({ document, text }) => document === this.id && text === this.text,
    );
  }

  /** Records that this version of the named file holds the text. A download has no version. */
  stored(name, text, version) {
    this.endVersion();
    this.fileEvents++;
    this.name = name;
    this.clean = checksum(text);
    // A draft that has become a file is no longer unsaved work.
    if (version && this.id.startsWith("draft ")) this.#write(this.#newVersion());
    this.base = version;
    if (version) {
      this.id = this.#newIdentity();
      this.onDisk = { text, version };
    }
    this.#write(this.#newVersion());
  }

  #write({ id, order }) {
    const { declined: _, ...script } = this.asScript;
    this.isKept = this.#versions.write({
      ...script,
      id,
      time: Date.now(),
      order: Math.max(order, Date.now()),
    });
    this.#recorded = this.isKept ? this.text : null;
  }

  #newVersion() {
    return { id: newId(), order: this.#versions.nextOrder() };
  }

  #newIdentity() {
    if (this.base) return `file ${this.name}`;
    return this.lesson ? `lesson ${this.lesson}` : `draft ${newId()}`;
  }
}
