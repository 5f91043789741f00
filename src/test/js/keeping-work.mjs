// Drives several tabs through random actions, and checks that no work is lost.
// Usage: node keeping-work.mjs FOLDER_OF_THE_PAGE RUNS. It prints each failure, and then their count.
import { Tab } from "./tab.mjs";
import { newStorage, settle, sizeOf, World } from "./world.mjs";

const STEPS = 120;
const NAMES = ["a.ranok", "b.ranok"];

class Run {
  /** Each text that was typed and paused on, unless the page has said that it could not keep it. */
  #promised = new Set();
  #answers = new Map();
  #typings = 0;

  constructor(folder, seed) {
    this.folder = folder;
    this.world = new World(seed);
    this.usesFiles = seed % 4 > 0;
    this.fillsStorage = seed % 4 === 3;
    this.tabs = [0, 1, 2].map(() => this.#newTab());
    this.world.tabs = this.tabs;
  }

  async check() {
    for (let step = 0; step < STEPS; step++) {
      const tab = this.world.pick(this.tabs);
      const [lesson, text] = [tab.studio.course.lesson, tab.text];
      const action = this.world.pick(this.#actionsOf(tab));
      this.world.time += 150;
      await action();
      await settle();
      if (action.changesText && lesson && tab.text !== text) this.#answers.set(lesson.id, tab.text);
      this.#readNotices();
      if (step % 20 === 0) await this.#checkHeaders();
      this.#readNotices();
    }
    await this.world.deliverAll();
    this.#readNotices();
    for (const tab of this.tabs) tab.isClosed = true;
    this.world.limit.room = Infinity;
    if (!this.usesFiles) await this.#checkAnswers();
    const reached = await this.#reachable();
    for (const text of this.#promised) if (!reached.has(text)) throw new Error(`lost: ${text}`);
  }

  #readNotices() {
    for (const tab of this.tabs) {
      if (tab.shows("versions-removed")) this.#promised.clear();
      if (tab.typed === tab.text && tab.warns) tab.typed = null;
    }
  }

  #actionsOf(tab) {
    const { world } = this;
    const click = (id) => () => void tab.byId(id).click();
    const deliver = () => world.deliverOne();
    if (!tab.hasBegun) return [deliver];
    if (tab.question) {
      const { choices, suggestion } = tab.question;
      return [
        deliver,
        () =>
          tab.answer(world.pick([...choices, ...choices, ""]), suggestion ? world.pick(NAMES) : ""),
      ];
    }
    if (tab.byId("open-dialog").isOpen) {
      const rows = ["lessons", "examples", "files"].flatMap((id) => tab.buttonsOf(id));
      const scripts = this.usesFiles
        ? rows.filter(({ label }) => !label.startsWith("from-"))
        : tab.buttonsOf("lessons");
      return [() => void world.pick(scripts).click()];
    }
    const type = Object.assign(() => this.#type(tab), { changesText: true });
    const pause = () => this.#pause();
    const actions = [type, type, type, pause, pause, deliver, deliver, deliver, click("open")];
    actions.push(() => this.#reopen(tab, world.pick([tab.sessionStorage, newStorage()])));
    if (tab.studio.course.lesson) {
      actions.push(Object.assign(click("restart"), { changesText: true }));
      actions.push(...["next", "previous"].filter((id) => !tab.byId(id).disabled).map(click));
    }
    if (this.usesFiles) {
      actions.push(
        click("save"),
        click("save"),
        click("save-as"),
        () => void tab.listeners.focus(),
      );
      actions.push(() =>
        world.random() < 0.6
          ? world.disk.set(world.pick(NAMES), `outside ${world.time}`)
          : world.disk.delete(world.pick(NAMES)),
      );
      if (tab.byId("changed").hidden === false)
        actions.push(...["reload", "keep-mine"].filter((id) => !tab.byId(id).hidden).map(click));
    }
    if (this.fillsStorage)
      actions.push(() => {
        world.limit.room = world.pick([0, sizeOf(world.localStorage), Infinity]);
      });
    return actions;
  }

  #type(tab) {
    tab.typed = `typing ${++this.#typings}${" ".repeat(this.world.pick([0, 0, 400]))}`;
    tab.studio.editor.replace(0, tab.text.length, tab.typed);
  }

  #pause() {
    this.world.time += 1500;
    for (const tab of this.tabs) if (tab.typed === tab.text) this.#promised.add(tab.text);
  }

  #newTab(sessionStorage = newStorage()) {
    return new Tab(this.folder, this.world, sessionStorage);
  }

  #reopen(tab, sessionStorage) {
    tab.isClosed = true;
    this.tabs[this.tabs.indexOf(tab)] = this.#newTab(sessionStorage);
  }

  /** Once all replies have come, each header names its own script, and says "saved" only if that is so. */
  async #checkHeaders() {
    await this.world.deliverAll();
    for (const tab of this.tabs) tab.listeners.focus();
    await this.world.deliverAll();
    for (const tab of this.tabs) {
      const name = tab.byId("file-name").textContent;
      if (!tab.rightNames.has(name)) throw new Error(`another script's name: ${name}`);
      if (tab.byId("file-state").textContent === "saved" && this.world.disk.get(name) !== tab.text)
        throw new Error(`said to be saved: ${tab.text}`);
    }
  }

  async #checkAnswers() {
    for (const [index, lesson] of this.tabs[0].studio.catalogue.lessons.entries()) {
      const text = await this.#textOfRow("lessons", index);
      if (text !== (this.#answers.get(lesson.id) ?? lesson.code))
        throw new Error(`not the newest answer: ${text}`);
    }
  }

  /** What a user finds in a new tab, under Open and under History. */
  async #reachable() {
    const reached = new Set();
    for (const list of ["lessons", "files"])
      for (let row = 0, text = ""; text !== null; row++) {
        text = await this.#textOfRow(list, row);
        reached.add(text);
      }
    const tab = await this.#visit("show-history");
    const chooser = tab.byId("history-document");
    for (const index of chooser.children.keys()) {
      chooser.selectedIndex = index;
      chooser.onchange();
      for (const version of tab.buttonsOf("versions")) {
        version.click();
        reached.add(tab.byId("preview").textContent);
      }
    }
    return reached;
  }

  /** It is null if there is no such row. Looking leaves the storage as it was. */
  async #textOfRow(list, index) {
    const { localStorage } = this.world;
    const before = { ...localStorage };
    const tab = await this.#visit("open");
    const row = tab.buttonsOf(list).filter(({ label }) => !label.startsWith("from-"))[index];
    row?.click();
    await this.world.deliverAll();
    if (tab.question) tab.answer("discard", "");
    await this.world.deliverAll();
    for (const key of Object.keys(localStorage)) delete localStorage[key];
    Object.assign(localStorage, before);
    return row ? tab.text : null;
  }

  async #visit(button) {
    const tab = this.#newTab();
    await this.world.deliverAll();
    tab.byId(button).click();
    await this.world.deliverAll();
    return tab;
  }
}

const [folder, runs] = process.argv.slice(2);
let failures = 0;
for (let seed = 0; seed < Number(runs); seed++) {
  await new Run(folder, seed).check().catch((failure) => {
    failures++;
    console.log(`seed ${seed}: ${failure.message.trim()}`);
  });
}
console.log(`${failures} of ${runs} runs failed`);
