// Sends requests to the server or a site's workers. In each named lane only the newest counts.
import { paintBitmap, readChunks } from "./bitmaps.js";
import { byId } from "./dom.js";
import { LANGUAGE, say } from "./language.js";
import { keep, recall } from "./storage.js";
import { askWorker, IS_SITE } from "./workers.js";

const TOKEN_KEY = "ranok token";
// A shared link has no token, so the one that this address was last opened with is kept.
const given = IS_SITE ? null : new URLSearchParams(location.search).get("token");
const token = given ?? recall(TOKEN_KEY) ?? "";
const page = Math.random().toString(36).slice(2);
const newest = new Map();

/** This is thrown in place of a reply that a newer request has made useless. */
class Stale extends Error {}

function showBanner(text) {
  byId("banner").textContent = text;
  byId("banner").hidden = !text;
}

/** Lists the lanes that await a reply as classes of the body, so that CSS can show them. */
function markBusy(lane, isBusy) {
  if (lane) document.body.classList.toggle(`awaits-${lane}`, isBusy);
}

async function post(route, body, lane, read) {
  const ticket = {};
  markBusy(lane, true);
  try {
    return await exchange(route, body, lane, read, ticket);
  } finally {
    if (newest.get(lane) === ticket || !newest.has(lane)) markBusy(lane, false);
  }
}

async function askServer(route, body, lane) {
  // Other pages have lanes of the same names.
  const own = (name) => name && `${page} ${name}`;
  const response = await fetch(`/api/${route}`, {
    method: "POST",
    headers: { "X-Ranok-Token": token, "X-Ranok-Language": LANGUAGE },
    body: JSON.stringify({ ...body, of: own(body.of), lane: own(lane) }),
  }).catch(() => {
    showBanner(say("stopped-server"));
    throw new Error(say("not-running"));
  });
  if (route === "shelf" && response.ok) keep(TOKEN_KEY, token);
  return response;
}

async function exchange(route, body, lane, read, ticket) {
  newest.set(lane, ticket);
  const checkFresh = () => {
    if (lane && newest.get(lane) !== ticket) throw new Stale();
  };
  const response = await (IS_SITE ? askWorker : askServer)(route, body, lane);
  const failure = response.ok ? null : await response.json();
  showBanner(response.status === 401 ? failure.error : "");
  checkFresh();
  // An older request that arrived late has cancelled this one, so it is sent again.
  if (response.status === 204) return exchange(route, body, lane, read, ticket);
  if (failure) throw new Error(failure.error);
  const answer = await read(response);
  checkFresh();
  return answer;
}

export const ask = (route, body = {}, lane = "") =>
  post(route, body, lane, (response) => response.json());

export const askFile = (body) => post("download", body, "", (response) => response.blob());

const about = (response) => JSON.parse(decodeURIComponent(response.headers.get("X-Ranok-About")));

export const askMesh = (body) =>
  post("mesh", body, "mesh", async (response) => ({
    warnings: about(response),
    blob: await response.blob(),
  }));

/** Paints the picture on the canvas, unless it is stale, and returns what the server says of it. */
export async function askPicture(body, lane, canvas) {
  const { chunks, ...facts } = await post("picture", body, lane, async (response) => ({
    ...about(response),
    chunks: await readChunks(response),
  }));
  paintBitmap(chunks, canvas);
  return { ...facts, image: canvas };
}

/** Resolves to the fraction of a lane's request that is done, or null if it has none. */
export const askProgress = (lane) => ask("progress", { of: lane });

/** Forgets a lane's request, so that its reply is not used, and stops the work on it. */
export function abandon(lane) {
  const isAwaited = document.body.classList.contains(`awaits-${lane}`);
  newest.delete(lane);
  // A server that has stopped is reported by the banner.
  if (isAwaited) ask("stop", { of: lane }).catch(() => {});
}

/** Does the work, and shows any failure but a stale answer. */
export async function attempt(work, showFailure) {
  try {
    await work();
  } catch (failure) {
    if (!(failure instanceof Stale)) showFailure(failure.message);
  }
}
