// The page's language is set by its switch, or else by the studio's start, or else by the browser.
import { ASKED_LANGUAGE, MESSAGES } from "./messages.js";
import { keep, recall } from "./storage.js";

const KEY = "ranok language";
const switched = recall(KEY);

export const LANGUAGE = [
  // Starting the studio in another language overrules an earlier switch.
  switched?.asked === ASKED_LANGUAGE ? switched.code : "",
  ASKED_LANGUAGE,
  ...navigator.languages.map((tag) => tag.split("-")[0]),
  "en",
].find((code) => Object.hasOwn(MESSAGES, code));

/** Returns a message of the page's bundle, with its arguments filled in. */
export const say = (key, ...values) =>
  MESSAGES[LANGUAGE][key].replace(/\{(\d+)\}/g, (_, k) => values[k]);

export function switchLanguage(code) {
  keep(KEY, { code, asked: ASKED_LANGUAGE });
  location.reload();
}

/** Puts a message in place of each key that the HTML has in double braces. */
export function labelPage() {
  const filled = (text) => text.replace(/\{\{([a-z.-]+)\}\}/g, (_, key) => say(key));
  for (const part of document.querySelectorAll("title, body *")) {
    for (const node of [...part.childNodes, ...part.attributes])
      if (node.nodeValue) node.nodeValue = filled(node.nodeValue);
  }
  document.documentElement.lang = LANGUAGE;
  document.body.hidden = false;
}
