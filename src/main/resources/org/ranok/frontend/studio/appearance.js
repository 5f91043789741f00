// Controls the page's language, theme and type size, the splitter, and the presentation mode.
import { byId, clamp } from "./dom.js";
import { LANGUAGE, switchLanguage } from "./language.js";
import { keep, recall } from "./storage.js";

const KEY = "ranok appearance";
const TYPE_STEP = 1.125;
const SPLIT_STEP = 0.03;

export function listenOnAppearance(onChange) {
  const root = document.documentElement;
  const chosen = {
    isDark: matchMedia("(prefers-color-scheme: dark)").matches,
    type: 1,
    ...recall(KEY),
  };

  function show() {
    root.classList.toggle("dark", chosen.isDark);
    byId("dark").checked = chosen.isDark;
    root.style.setProperty("--type", chosen.type);
    if (chosen.split) root.style.setProperty("--split", `${100 * chosen.split}%`);
  }

  function change(part) {
    Object.assign(chosen, part);
    keep(KEY, { ...recall(KEY), ...part });
    show();
    onChange();
  }

  const scaleType = (factor) => change({ type: clamp(chosen.type * factor, 0.7, 2) });
  const splitAt = (fraction) => change({ split: clamp(fraction, 0.15, 0.8) });

  function present(isPresenting) {
    if (isPresenting === document.body.classList.contains("presenting")) return;
    document.body.classList.toggle("presenting", isPresenting);
    // A presentation hides the editor, so the sliders move below the picture.
    byId(isPresenting ? "stage" : "editor").after(byId("sliders"));
    if (isPresenting) byId("picture").focus();
  }

  byId("language").value = LANGUAGE;
  byId("language").onchange = () => switchLanguage(byId("language").value);
  byId("dark").onchange = () => change({ isDark: byId("dark").checked });
  byId("larger").onclick = () => scaleType(TYPE_STEP);
  byId("smaller").onclick = () => scaleType(1 / TYPE_STEP);
  byId("present").onclick = () => present(true);
  byId("leave").onclick = () => present(false);
  addEventListener("keydown", (event) => event.key === "Escape" && present(false));
  addEventListener("pointerdown", (event) => {
    for (const menu of document.querySelectorAll("details[open]"))
      menu.open = menu.contains(event.target);
  });

  const splitter = byId("splitter");
  splitter.onpointerdown = (event) => splitter.setPointerCapture(event.pointerId);
  splitter.onpointermove = (event) =>
    splitter.hasPointerCapture(event.pointerId) && splitAt(event.clientX / innerWidth);
  splitter.onkeydown = (event) => {
    const sign = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (sign) splitAt(byId("script").offsetWidth / innerWidth + sign * SPLIT_STEP);
  };
  show();
}
