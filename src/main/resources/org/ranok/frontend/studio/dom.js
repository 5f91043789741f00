// Helpers that build the page's elements. They insert everything as text, never as markup.
import { say } from "./language.js";

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label, onclick, className = "") =>
  element("button", { type: "button", onclick, className }, label);

/** Rounds a number for display. JSON gives null for an undefined value. */
export const shown = (value, digits = 4) =>
  value === null ? say("undefined") : String(Number(value.toPrecision(digits)));

export const shownPoint = (numbers) => `(${numbers.map((each) => shown(each, 3)).join(", ")})`;

export const clamp = (value, min, max) => Math.max(min, Math.min(max, value));

/** Returns the least number not below this one that is 1, 2 or 5 times a power of ten. */
export function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((leading) => leading * power >= rough) ?? 10);
}

export const snapped = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));

/** Resolves to the choice made and the text typed; the choice is empty if it was cancelled. */
export function askUser(question, choices, suggestion = null) {
  const dialog = byId("question");
  const answer = byId("answer");
  byId("question-text").textContent = question;
  answer.hidden = suggestion === null;
  answer.value = suggestion ?? "";
  answer.onkeydown = (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      dialog.close(choices[0]);
    }
  };
  byId("choices").replaceChildren(
    ...choices.map((choice) => button(choice, () => dialog.close(choice))),
    button(say("cancel"), () => dialog.close("")),
  );
  dialog.returnValue = "";
  dialog.showModal();
  answer.select();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve({ choice: dialog.returnValue, text: answer.value.trim() });
  });
}

/** Makes an event handler that shows its failure in a dialog. */
export const guarded = (work) => () => work().catch((failure) => askUser(failure.message, []));

/** Makes the browser download the blob, under the name without its folders. */
export function giveFile(blob, name) {
  const link = element("a", {
    href: URL.createObjectURL(blob),
    download: name.replace(/^.*\//, ""),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
