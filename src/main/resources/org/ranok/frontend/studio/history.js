// The History panel, and the notice that the browser could not keep something.
import { button, byId, element, giveFile, guarded } from "./dom.js";
import { LANGUAGE, say } from "./language.js";
import { newestOfEach } from "./versions.js";
import { WORK_FILE, workFileOf } from "./work.js";

export const timeOf = ({ time }) =>
  time ? new Date(time).toLocaleString(LANGUAGE) : say("earlier-release");

export class History {
  #studio;
  #isAtRisk = false;
  #hasLostVersions = false;
  #hasAskedToLast = false;

  constructor(studio) {
    this.#studio = studio;
    byId("show-history").onclick = guarded(() => this.#open());
    for (const id of ["save-work", "rescue-work"])
      byId(id).onclick = () => {
        giveFile(new Blob([workFileOf(studio.versions, studio.files.document)]), WORK_FILE);
        this.#hasLostVersions = false;
        this.#showNotice();
      };
    byId("read-work").onclick = () => byId("chooser").click();
  }

  /** Shows a warning while the open text is neither in a file nor stored by the browser. */
  showRisk(isAtRisk) {
    this.#isAtRisk = isAtRisk;
    this.#showNotice();
  }

  /** Says that old versions were removed to make room. */
  showLoss() {
    this.#hasLostVersions = true;
    this.#showNotice();
  }

  /** Some browsers ask the user about this, so it is put off until there is work to keep. */
  askForLastingStorage() {
    if (!this.#hasAskedToLast) navigator.storage?.persist?.().catch(() => false);
    this.#hasAskedToLast = true;
  }

  #showNotice() {
    const notices = [
      this.#isAtRisk && say("cannot-keep"),
      this.#hasLostVersions && say("versions-removed"),
    ].filter(Boolean);
    byId("storage").hidden = notices.length === 0;
    byId("storage-text").textContent = notices.join(" ");
  }

  async #open() {
    const { versions, files } = this.#studio;
    const all = versions.all;
    const own = files.document.asScript;
    const others = newestOfEach(all).filter(({ document }) => document !== own.document);
    const documents = [own, ...others];
    const chooser = byId("history-document");
    chooser.replaceChildren(
      element("option", {}, own.name),
      ...others.map((newest) => element("option", {}, `${newest.name}, ${timeOf(newest)}`)),
    );
    chooser.selectedIndex = 0;
    chooser.onchange = () => this.#list(all, documents[chooser.selectedIndex]);
    this.#list(all, own);
    byId("history-dialog").showModal();
    const isLasting = await navigator.storage?.persisted?.().catch(() => false);
    byId("history-note").textContent = isLasting ? say("storage-lasts") : say("storage-may-go");
  }

  #list(all, { document, lesson }) {
    const isLesson = document.startsWith("lesson ");
    const versions = all
      .filter((each) => each.document === document || (isLesson && each.lesson === lesson))
      .filter((each, k, own) => each.text !== own[k + 1]?.text);
    const rows = versions.map((version, k) =>
      button(timeOf(version), () => {
        for (const row of rows) row.ariaPressed = String(row === rows[k]);
        byId("preview").textContent = version.text;
        byId("restore").onclick = guarded(() => this.#restore(version, document));
      }),
    );
    byId("versions").replaceChildren(
      ...rows,
      rows.length > 0 ? "" : element("p", {}, say("no-versions")),
    );
    byId("preview").textContent = "";
    byId("restore").disabled = rows.length === 0;
    rows[0]?.click();
  }

  /** Makes the text the newest version of its document, and opens that document if needed. */
  async #restore(version, document) {
    const { files, versions } = this.#studio;
    byId("history-dialog").close();
    if (files.document.id !== document)
      await files.open(() => versions.all.find((each) => each.document === document) ?? version);
    if (files.document.id === document) files.replaceText(version.text);
  }
}
