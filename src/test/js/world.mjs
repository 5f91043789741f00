// What several tabs share: the browser's storage, the clock, the folder and its slow server.

/** Lets all promises that can go on do so. */
export const settle = () => new Promise(setImmediate);

/** As in a browser, its own keys are those of its items. `limit.room` is the number of letters that fit. */
export function newStorage(limit = { room: Infinity }, onRemoval = () => {}) {
  return Object.create({
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, value) {
      const growth = value.length - (this.getItem(key)?.length ?? -key.length);
      if (growth > 0 && sizeOf(this) + growth > limit.room) throw new RangeError("quota");
      this[key] = value;
    },
    removeItem(key) {
      if (Object.hasOwn(this, key)) onRemoval(key);
      delete this[key];
    },
  });
}

export const sizeOf = (storage) => Object.entries(storage).flat().join("").length;

export class World {
  time = 1e12;
  limit = { room: Infinity };
  tabs = [];
  localStorage = newStorage(this.limit, (key) =>
    queueMicrotask(() => {
      for (const tab of this.tabs)
        if (!tab.isClosed) tab.listeners.storage?.({ key, newValue: null });
    }),
  );
  disk = new Map([["a.ranok", "first file"]]);
  /** Questions and replies that are on their way. Any of them may come next. */
  pending = [];

  constructor(seed) {
    let state = Math.imul(seed + 1, 0x9e3779b1);
    this.random = () => {
      state = (state + 0x6d2b79f5) | 0;
      const mixed = Math.imul(state ^ (state >>> 15), state | 1);
      return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32;
    };
  }

  pick(choices) {
    return choices[Math.floor(this.random() * choices.length)];
  }

  ask(tab, route, body) {
    return new Promise((resolve, reject) => {
      this.pending.push(() => {
        const answer = this.#serve(route, body);
        const reply = () => (answer instanceof Error ? reject : resolve)(answer);
        this.pending.push(() => tab.isClosed || reply());
      });
    });
  }

  async deliverOne() {
    this.pending.splice(Math.floor(this.random() * this.pending.length), 1)[0]?.();
    await settle();
  }

  async deliverAll() {
    await settle();
    while (this.pending.length > 0) await this.deliverOne();
  }

  /** It answers as SavedScripts does. */
  #serve(route, { name, text, version: seen } = {}) {
    const version = this.disk.has(name) ? `of ${this.disk.get(name)}` : null;
    if (route === "files") return [...this.disk.keys()];
    if (route === "version") return version;
    if (route === "open")
      return version
        ? { text: this.disk.get(name), version }
        : Object.assign(new Error("no such file"), { isRefusal: true });
    if (version && version !== seen) return { saved: false, version };
    this.disk.set(name, text);
    return { saved: true, version: `of ${text}` };
  }
}
