// Reads what RANOK 1.0 and 1.1 kept in the browser as versions. The old entries are left in place,
// because a site of those releases may still use them.
import { checksum } from "./checksum.js";
import { keysFrom, recall } from "./storage.js";

const DRAFT = "ranok draft ";
const ANSWER = "ranok lesson ";

/** These constants order old answers after old drafts, and both before any newer version. */
const ANSWER_ORDER = 2;
const MAX_TIME = 1e13;

export const wasSolved = (id) => recall(ANSWER + id)?.isSolved === true;

/** Returns the draft that this tab had before the page was upgraded. */
export const olderDraftOfTab = (place, lessons) =>
  fromDraft(DRAFT + place, recall(DRAFT + place, "sessionStorage"), lessons);

export const olderVersions = (lessons) =>
  [
    ...keysFrom(DRAFT).map((key) => fromDraft(key, recall(key), lessons)),
    ...keysFrom(ANSWER).map((key) => fromAnswer(key, recall(key), lessons)),
  ].filter((version) => version && !version.isUntouched);

function fromDraft(key, draft, lessons) {
  if (typeof draft?.text !== "string") return null;
  const { name, text, version = null, time = 0 } = draft;
  const place = key.slice(DRAFT.length).split(" ")[0];
  // A draft of format 1 tells its lesson only by its name.
  const named = version ? null : lessons.find((each) => each.name === name);
  const lesson = draft.lesson === undefined ? (named?.id ?? null) : draft.lesson;
  const unsavedDocument = lesson ? `lesson ${lesson}` : `draft ${checksum(draft.key ?? key)}`;
  return {
    id: checksum(key + text),
    scope: place.startsWith("(") ? "site" : place,
    document: version ? `file ${name}` : unsavedDocument,
    name,
    lesson,
    text,
    time,
    order: time / MAX_TIME,
    base: version,
    clean: checksum(draft.cleanText ?? ""),
    isUntouched: !version && text === draft.cleanText,
    isOlder: true,
  };
}

function fromAnswer(key, answer, lessons) {
  if (typeof answer?.text !== "string") return null;
  const id = key.slice(ANSWER.length);
  const lesson = lessons.find((each) => each.id === id);
  return {
    id: checksum(key + answer.text),
    scope: "",
    document: `lesson ${id}`,
    name: lesson?.name ?? id,
    lesson: id,
    text: answer.text,
    time: 0,
    order: ANSWER_ORDER,
    base: null,
    clean: "",
    isUntouched: answer.text === lesson?.code,
    isOlder: true,
  };
}
