// Keeps the versions of all documents in the browser. Each has a key of its own, and a tab writes
// only the keys that it has made, so no tab can erase the work of another.
import { olderVersions, wasSolved } from "./older.js";
import { keep, keysFrom, recall } from "./storage.js";

const FORMAT = 3;
const VERSION = "ranok version ";
const SOLVED = "ranok solved ";

export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2);

/** Returns the newest version of each document, given all versions with the newest first. */
export const newestOfEach = (versions) => {
  const seen = new Set();
  return versions.filter(({ document }) => !seen.has(document) && seen.add(document));
};

/**
 * A version has the fields id, scope, document, name, lesson, text, time and order. Its base is the
 * version of the file that its text grew from, and clean is the checksum of that original text.
 */
export class Versions {
  #scope;
  #lessons;
  #onRemoval;

  /** `scope` identifies the folder. `onRemoval` is called when versions are removed for room. */
  constructor(scope, lessons, onRemoval) {
    this.#scope = scope;
    this.#lessons = lessons;
    this.#onRemoval = onRemoval;
  }

  /** Returns this folder's versions and all answers to lessons, the newest first. */
  get all() {
    return this.#ofAllScopes.filter(
      ({ scope, document }) => !scope || scope === this.#scope || document.startsWith("lesson "),
    );
  }

  get solved() {
    return this.#lessons.map(({ id }) => id).filter((id) => this.isSolved(id));
  }

  isSolved(lesson) {
    return recall(SOLVED + lesson) === true || wasSolved(lesson);
  }

  markSolved(lesson) {
    if (!this.isSolved(lesson)) this.#keepMakingRoom(SOLVED + lesson, true);
  }

  /** A new version comes after all others, even if the clock has been set back. */
  nextOrder() {
    return Math.max(Date.now(), (this.#ofAllScopes[0]?.order ?? 0) + 1);
  }

  /** Returns whether the browser has kept it. */
  write(version) {
    const { id, ...fields } = version;
    // After "Start again" the answer is the starter, even if the teacher corrects that later.
    const isStarter = this.#lessons.some(
      (each) => each.id === fields.lesson && each.code === fields.text,
    );
    return this.#keepMakingRoom(VERSION + id, {
      isStarter,
      ...fields,
      format: FORMAT,
      scope: this.#scope,
    });
  }

  get #ofAllScopes() {
    return keysFrom(VERSION)
      .map((key) => ({ ...recall(key), id: key.slice(VERSION.length) }))
      .filter(({ text, document }) => typeof text === "string" && typeof document === "string")
      .concat(olderVersions(this.#lessons))
      .sort((one, other) => other.order - one.order);
  }

  /** Stores a value. It removes superseded versions, oldest first, only if that makes it fit. */
  #keepMakingRoom(key, value) {
    if (keep(key, value)) return true;
    const removed = [];
    for (const version of this.#superseded.reverse()) {
      if (VERSION + version.id === key) continue;
      removed.push(version);
      keep(VERSION + version.id, null);
      if (keep(key, value)) {
        this.#onRemoval();
        return true;
      }
    }
    const lost = removed.filter(({ id, ...entry }) => !keep(VERSION + id, entry));
    if (lost.length > 0) this.#onRemoval();
    return false;
  }

  get #superseded() {
    const seen = new Set();
    const isSeen = (name) => seen.has(name) || !seen.add(name);
    return this.#ofAllScopes.filter(({ scope, document, lesson, isOlder }) => {
      const hasNewer = isSeen(`${scope} ${document}`);
      const hasNewerAnswer = !lesson || isSeen(`answer ${lesson}`);
      return hasNewer && hasNewerAnswer && !isOlder;
    });
  }
}
