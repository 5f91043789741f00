// A published site has no server, so Web Workers answer it with the same code (see StudioWorker).
import { fromBase64 } from "./base64.js";
import { LANGUAGE, say } from "./language.js";

export const IS_SITE = "ranokFiles" in globalThis;

/** A stale job gets this long to finish, as stopping it means starting a new worker, slowly. */
const GRACE_MS = 1000;
/** Marking gets longer, because a new worker would have to measure the key again. */
const MARKING_GRACE_MS = 6000;
const TIME_LIMIT_S = 120;
const DISPLACED = 204;
const UNAVAILABLE = 503;

const files = new Map(
  Object.entries(globalThis.ranokFiles ?? {}).map(([name, text]) => [name, fromBase64(text)]),
);
let engine = null;

const json = (value, status = 200) => new Response(JSON.stringify(value), { status });

/** One worker, and the jobs that wait for it. */
class Queue {
  #worker = null;
  #running = null;
  #waiting = [];
  #grace;

  constructor(grace = GRACE_MS) {
    this.#grace = grace;
  }

  add(job) {
    this.#waiting.push(job);
    this.#next();
  }

  find(lane) {
    return [this.#running, ...this.#waiting].findLast((job) => job?.lane === lane);
  }

  displace(lane) {
    for (const job of this.#waiting.filter((each) => each.lane === lane))
      job.answer(new Response(null, { status: DISPLACED }));
    this.#waiting = this.#waiting.filter((job) => job.lane !== lane);
    if (this.#running?.lane === lane)
      this.#stopAfter(this.#grace, new Response(null, { status: DISPLACED }));
  }

  store(name, bytes) {
    this.#worker?.postMessage({ name, bytes: new Int8Array(bytes.buffer) });
  }

  #next() {
    if (this.#running || this.#waiting.length === 0) return;
    if (!this.#worker) this.#start();
    this.#running = Object.assign(this.#waiting.shift(), { began: performance.now() });
    const { route, body } = this.#running;
    this.#worker.postMessage({ route, body, language: LANGUAGE });
    const error = say("site-time-limit", TIME_LIMIT_S);
    this.#stopAfter(1000 * TIME_LIMIT_S, json({ error }, UNAVAILABLE));
  }

  #start() {
    engine ??= URL.createObjectURL(new Blob([`(${ranokEngine})()`], { type: "text/javascript" }));
    this.#worker = new Worker(engine);
    this.#worker.onmessage = ({ data: { progress, status, type, about, body } }) => {
      const headers = { "Content-Type": type, "X-Ranok-About": encodeURIComponent(about) };
      if (status) this.#finish(new Response(body, { status, headers }));
      else this.#running.progress = progress;
    };
    this.#worker.onerror = ({ message }) =>
      this.#stop(json({ error: say("worker-failed", message) }, UNAVAILABLE));
    for (const [name, bytes] of files) this.store(name, bytes);
  }

  #stopAfter(milliseconds, response) {
    const job = this.#running;
    clearTimeout(job.timer);
    job.timer = setTimeout(
      () => this.#stop(response),
      job.began + milliseconds - performance.now(),
    );
  }

  #stop(response) {
    Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
    this.#worker = null;
    this.#finish(response);
  }

  #finish(response) {
    clearTimeout(this.#running?.timer);
    this.#running?.answer(response);
    this.#running = null;
    this.#next();
  }
}

// Separate workers keep slow jobs from delaying the picture, and the picture from delaying them.
const queues = {
  picture: new Queue(),
  marking: new Queue(MARKING_GRACE_MS),
  files: new Queue(),
  tools: new Queue(),
};

function queueOf(route, lane) {
  if (["files", "open", "decode"].includes(route)) return queues.files;
  if (["mark", "parts"].includes(lane)) return queues.marking;
  return ["shelf", "analyse", "picture", "probe"].includes(route) ? queues.picture : queues.tools;
}

/** Answers as the server would. */
export function askWorker(route, question, lane) {
  const all = Object.values(queues);
  if (route === "progress")
    return json(all.map((queue) => queue.find(question.of)).find(Boolean)?.progress ?? null);
  const stale = route === "stop" ? question.of : lane;
  if (stale) for (const queue of all) queue.displace(stale);
  if (route === "stop") return json(true);
  // If the edit has errors, the page asks for the picture again.
  if (route === "analyse") queues.picture.displace("picture");
  return new Promise((answer) =>
    queueOf(route, lane).add({ route, lane, answer, body: JSON.stringify(question), progress: 0 }),
  );
}

/** Lets scripts read a file, until the page is closed. */
export function addDataFile(name, bytes) {
  files.set(`/folder/${name}`, bytes);
  for (const queue of Object.values(queues)) queue.store(`/folder/${name}`, bytes);
}
