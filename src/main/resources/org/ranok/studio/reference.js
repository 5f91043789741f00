// The searchable reference.
import { byId, element, say } from "./dom.js";

export class Reference {
  #entries;

  constructor(entries) {
    this.#entries = entries;
    byId("search").oninput = () => this.#list();
  }

  find(word) {
    const name = word.toUpperCase();
    return this.#entries.find((entry) => entry.name === name || entry.aliases.includes(name));
  }

  open(word) {
    byId("search").value = word;
    this.#list();
    byId("reference-dialog").showModal();
  }

  #list() {
    const wanted = byId("search").value.trim().toLowerCase();
    const found = this.#entries.filter((entry) =>
      [entry.form, entry.help, entry.topic, ...entry.aliases]
        .join(" ")
        .toLowerCase()
        .includes(wanted),
    );
    const exact = this.find(wanted);
    const rows = [...new Set(exact ? [exact, ...found] : found)].map((entry) =>
      element(
        "article",
        {},
        element("code", {}, [entry.form, ...entry.aliases].join("  ·  ")),
        element("p", {}, entry.help),
        element("code", {}, say("example", entry.example)),
        element("code", {}, entry.source),
      ),
    );
    byId("reference").replaceChildren(
      ...(rows.length > 0 ? rows : [element("p", {}, say("no-match"))]),
    );
  }
}
