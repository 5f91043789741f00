// One tab of the studio without a browser: the page's own modules that keep work, with stand-ins for
// the elements, the editor and the server.
import { existsSync, readFileSync } from "node:fs";

const LESSONS = ["one", "two", "three"].map((id) => ({
  id,
  name: `${id}.ranok`,
  title: id,
  code: `starter of ${id}`,
  paragraphs: [],
}));

const compiled = new Map();

/** A module as a function of its imports and of the tab's globals. */
function compile(file, globals) {
  if (!compiled.has(file)) {
    const text = readFileSync(file, "utf8");
    const names = [...text.matchAll(/^export (?:const|class|(?:async )?function) (\w+)/gm)];
    const body = text
      .replace(/^import (\{[^}]*\}) from "\.\/(\w+)\.js";/gm, 'const $1 = load("$2");')
      .replace(/^export /gm, "");
    const exported = names.map((found) => found[1]).join();
    compiled.set(
      file,
      new Function("load", ...globals, `"use strict";${body};return {${exported}};`),
    );
  }
  return compiled.get(file);
}

const element = (tag, properties = {}, ...children) => ({
  tag,
  children,
  replaceChildren(...others) {
    this.children = others;
  },
  showModal() {
    this.isOpen = true;
  },
  close() {
    this.isOpen = false;
  },
  click() {
    return this.onclick?.();
  },
  ...properties,
});

export class Tab {
  /** The question that the page has put, if any. */
  question = null;
  /** The names that the open script may have: the one it came with, and those given to it since. */
  rightNames = new Set();
  listeners = {};
  #elements = new Map();
  #modules;
  #globals;
  #folder;

  constructor(folder, world, sessionStorage) {
    this.#folder = folder;
    this.sessionStorage = sessionStorage;
    const { localStorage } = world;
    this.#globals = {
      localStorage,
      window: { localStorage, sessionStorage },
      document: { hidden: false },
      location: { href: "http://studio/" },
      navigator: {},
      addEventListener: (name, listener) => {
        this.listeners[name] = listener;
      },
      setInterval: () => {},
      Date: class extends Date {
        static now = () => world.time;
      },
      Math: Object.assign(Object.create(Math), { random: world.random }),
    };
    const askUser = (text, choices, suggestion) =>
      new Promise((resolve) => {
        this.question = { text, choices, suggestion, resolve };
      });
    this.#modules = {
      dom: {
        byId: (id) => this.byId(id),
        element,
        button: (label, onclick) => element("button", { label, onclick }),
        askUser,
        guarded: (work) => () =>
          work().catch((failure) => {
            if (!failure.isRefusal) throw failure;
            return askUser(failure.message, []);
          }),
      },
      language: { LANGUAGE: "en", say: (key) => key },
      server: { ask: (route, body) => world.ask(this, route, body), abandon: () => {} },
      workers: { IS_SITE: false },
    };
    this.studio = this.#newStudio();
    this.studio.files.begin().then(() => {
      this.hasBegun = true;
    });
  }

  get text() {
    return this.studio.editor.text;
  }

  /** Whether the page says that it cannot keep its text, by a notice or by a question before leaving. */
  get warns() {
    let asks = false;
    this.listeners.beforeunload({
      preventDefault: () => {
        asks = true;
      },
    });
    return asks || this.shows("cannot-keep");
  }

  shows(notice) {
    return (
      this.byId("storage").hidden === false &&
      this.byId("storage-text").textContent.includes(notice)
    );
  }

  byId(id) {
    if (!this.#elements.has(id)) this.#elements.set(id, element("div"));
    return this.#elements.get(id);
  }

  buttonsOf(id) {
    return this.byId(id).children.filter((child) => child.tag === "button");
  }

  answer(choice, text) {
    const { resolve } = this.question;
    this.question = null;
    this.rightNames.add(text);
    resolve({ choice, text });
  }

  /** It is tied together as in main.js. */
  #newStudio() {
    const edited = () => queueMicrotask(() => studio.files.remember());
    const editor = {
      text: "",
      replace(start, end, text) {
        this.text = this.text.slice(0, start) + text + this.text.slice(end);
        edited();
      },
    };
    const studio = {
      editor,
      catalogue: {
        folder: "folder",
        lessons: LESSONS,
        examples: [{ name: "e.ranok", text: "example" }],
      },
      load: (text) => {
        editor.text = text;
        this.typed = null;
        this.rightNames = new Set([studio.files.name]);
        edited();
      },
    };
    if (existsSync(`${this.#folder}/history.js`)) {
      studio.history = new (this.#load("history").History)(studio);
      const { Versions } = this.#load("versions");
      studio.versions = new Versions("folder", LESSONS, () => studio.history.showLoss());
    }
    studio.course = new (this.#load("course").Course)(studio);
    studio.files = new (this.#load("files").Files)(studio);
    return studio;
  }

  #load(name) {
    this.#modules[name] ??= compile(`${this.#folder}/${name}.js`, Object.keys(this.#globals))(
      (other) => this.#load(other),
      ...Object.values(this.#globals),
    );
    return this.#modules[name];
  }
}
