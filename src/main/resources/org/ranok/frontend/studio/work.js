// Puts all of a user's work in one file, which another browser and ranok mark can read.
import { checksum } from "./checksum.js";
import { say } from "./language.js";

export const WORK_FILE = "my-work.ranok-work";

const FORMAT = "ranok-work";
const VERSION = 1;

export const isWorkFile = ({ name }) => /\.ranok-work(\.\w+)?$/i.test(name);

/** Leaves out what a version says about its file, which is true only in its own folder. */
function portable({ document, name, lesson, time, order, isStarter = false, text }) {
  return { document, name, lesson, time, order, isStarter, text };
}

/** Writes the versions newest first, with the open text even if the browser could not keep it. */
export function workFileOf(versions, open) {
  const unkept = open.isKept ? [] : [{ ...open.asScript, order: versions.nextOrder() }];
  const all = [...unkept, ...versions.all].map(portable);
  return JSON.stringify(
    { format: FORMAT, version: VERSION, solved: versions.solved, versions: all },
    null,
    1,
  );
}

/** Adds the file's versions to those of this browser, and returns what to tell the user. */
export function readWorkFile(name, content, versions) {
  const work = parsed(content);
  if (work?.format === FORMAT && work.version > VERSION) throw new Error(say("work-newer", name));
  if (work?.format !== FORMAT || !Array.isArray(work.versions) || !work.versions.every(isVersion))
    throw new Error(say("work-damaged", name));
  const identityOf = ({ document, order, text }) => checksum(`${document} ${order} ${text}`);
  const known = new Set(versions.all.map(identityOf));
  const fresh = work.versions.filter((version) => !known.has(identityOf(version)));
  const unkept = fresh.filter(
    (version) => !versions.write({ ...portable(version), clean: "", id: identityOf(version) }),
  );
  for (const lesson of Array.isArray(work.solved) ? work.solved : []) versions.markSolved(lesson);
  return unkept.length > 0
    ? say("work-partly-read", unkept.length)
    : say("work-read", fresh.length);
}

function parsed(content) {
  try {
    return JSON.parse(content);
  } catch {
    return null;
  }
}

const isVersion = (version) =>
  [version?.document, version?.name, version?.text].every((field) => typeof field === "string") &&
  Number.isFinite(version.order);
