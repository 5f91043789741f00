// The Open dialog, which offers lessons, examples, the folder's scripts, unsaved work and uploads.
import { toBase64 } from "./base64.js";
import { checksum } from "./checksum.js";
import { askUser, button, byId, element, guarded } from "./dom.js";
import { timeOf } from "./history.js";
import { say } from "./language.js";
import { scriptIn } from "./links.js";
import { ask } from "./server.js";
import { newestOfEach } from "./versions.js";
import { isWorkFile, readWorkFile } from "./work.js";
import { addDataFile, IS_SITE } from "./workers.js";

const NEW_SCRIPT = { name: "untitled.ranok", text: "RETURN 9 - x^2 - y^2\n", view: "flat" };
const MAX_SCRIPT_MB = 2;
const MAX_DATA_MB = 64;
/** Older work is found under History. */
const MAX_UNSAVED = 12;

/** Reads a script from the studio's folder. */
export async function readFile(name) {
  const { text, version } = await ask("open", { name });
  // The scripts of a site cannot be written, so each is the start of a draft.
  return IS_SITE ? { name, text } : { name, text, base: version, isRead: true };
}

/** Returns the newest version of each document, unless a lesson, a file or the editor has it. */
function unsavedWork({ versions, course, files }, names) {
  const isOpen = ({ document, text }) =>
    document === files.document.id && text === files.document.text;
  const isAnswer = (version) => !version.base && course.indexOf(version) >= 0;
  const isSaved = ({ base, name, text, clean }) =>
    checksum(text) === clean && (!base || names.includes(name));
  return newestOfEach(versions.all)
    .filter((version) => !isOpen(version) && !isAnswer(version) && !isSaved(version))
    .slice(0, MAX_UNSAVED);
}

export async function showMenu(studio) {
  const { course, files, catalogue } = studio;
  const row = (label, read) =>
    button(
      label,
      guarded(() => files.open(read)),
    );
  const names = await ask("files");
  const unsaved = unsavedWork(studio, names);
  byId("lessons").replaceChildren(
    ...course.titles.map((title, k) => row(title, () => course.script(k))),
  );
  byId("examples").replaceChildren(
    ...catalogue.examples.map((example) => row(example.name.replace(".ranok", ""), () => example)),
  );
  if (IS_SITE) byId("files-heading").textContent = say("scripts");
  byId("files").replaceChildren(
    row(say("new-script"), () => NEW_SCRIPT),
    button(say("from-computer"), () => byId("chooser").click()),
    button(
      say("from-link"),
      guarded(() => openPastedLink(files)),
    ),
    unsaved.length > 0 ? element("h3", {}, say("unsaved-work")) : "",
    ...unsaved.map((draft) => row(`${draft.name}, ${timeOf(draft)}`, () => draft)),
    element("hr"),
    ...names.map((name) => row(name, () => readFile(name))),
    names.length > 0 || IS_SITE ? "" : element("p", {}, say("no-scripts")),
  );
  byId("open-dialog").showModal();
}

async function openPastedLink(files) {
  const { choice, text } = await askUser(say("paste-link"), [say("label.open")], "");
  if (!choice) return;
  const script = await scriptIn(text);
  await files.open(() => script);
}

async function bytesOf(file, maxMegabytes) {
  if (file.size > maxMegabytes << 20)
    throw new Error(say("file-too-large", file.name, maxMegabytes));
  return new Uint8Array(await file.arrayBuffer());
}

/** Opens the first script among the chosen files. In a site, scripts can read the others. */
async function openChosen(studio, chosen) {
  if (chosen.some(isWorkFile)) return openWork(studio, chosen.find(isWorkFile));
  const script =
    chosen.find(({ name }) => /\.ranok$/i.test(name)) ??
    chosen.find(({ name }) => /\.txt$/i.test(name));
  const data = chosen.filter((file) => file !== script);
  if (data.length > 0 && !IS_SITE) throw new Error(say("data-in-folder"));
  for (const file of data) addDataFile(file.name, await bytesOf(file, MAX_DATA_MB));
  if (script) {
    const { name } = script;
    const { text } = await ask("decode", {
      name,
      bytes: toBase64(await bytesOf(script, MAX_SCRIPT_MB)),
    });
    await studio.files.open(() => ({ name, text, lesson: null }));
  } else if (data.length > 0) {
    byId("open-dialog").close();
    studio.analyseAgain();
    await askUser(say("data-added", data.map(({ name }) => name).join(", ")), []);
  }
}

async function openWork({ versions, course, files }, file) {
  const content = new TextDecoder().decode(await bytesOf(file, MAX_DATA_MB));
  const result = readWorkFile(file.name, content, versions);
  byId("history-dialog").close();
  byId("open-dialog").close();
  const lesson = course.indexOf(files.document);
  if (lesson >= 0 && !files.document.base) await files.open(() => course.script(lesson));
  await askUser(result, []);
}

export function listenOnChooser(studio) {
  const chooser = byId("chooser");
  chooser.onchange = guarded(() => {
    const chosen = [...chooser.files];
    // Otherwise choosing the same file again would fire no change event.
    chooser.value = "";
    return openChosen(studio, chosen);
  });
}
