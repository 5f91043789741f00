// The searchable reference.
import { byId, element } from "./dom.js";
import { say } from "./language.js";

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
    const plain = (text) => text.toLowerCase().replaceAll("ё", "е");
    const wanted = plain(byId("search").value.trim());
    // A Russian word is found with any of its endings.
    const stems = wanted
      .split(/\s+/)
      .map((word) => word.replace(/(?<=[а-я]{4})[аеиоуыьэюяй]+$/, ""));
    const found = this.#entries.filter((entry) => {
      const text = plain([entry.form, entry.help, entry.topic, ...entry.aliases].join(" "));
      return stems.every((stem) => text.includes(stem));
    });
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
