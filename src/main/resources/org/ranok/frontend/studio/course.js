// Shows the lesson beside the code, marks the answer, and remembers answers and progress.
import { checksum } from "./checksum.js";
import { byId, element, guarded } from "./dom.js";
import { say } from "./language.js";
import { abandon, ask, attempt } from "./server.js";

/** Puts no-break spaces inside points and short formulas. */
const unbroken = (text) =>
  text
    .replace(/(?<=[\w)|]) ([-+<>=]) (?=[\w(|-])/g, "\u00a0$1\u00a0")
    .replace(/(?<=[\dx],) (?=[-\dy])/g, "\u00a0");
/** Moves the words beside a formula under it, because the pane is narrow. */
const inLines = (text) => text.replace(/ {3,}/g, "\n    ");

export class Course {
  /** The open lesson, or null. */
  lesson = null;
  #studio;
  #lessons;

  constructor(studio) {
    this.#studio = studio;
    this.#lessons = studio.catalogue.lessons;
    const go = (step) =>
      guarded(() => {
        const index = this.#lessons.indexOf(this.lesson) + step;
        return studio.files.open(() => this.script(index));
      });
    byId("previous").onclick = go(-1);
    byId("next").onclick = go(1);
    byId("restart").onclick = () => studio.files.replaceText(this.lesson.code);
    byId("show-target").onchange = () => studio.redraw();
  }

  get titles() {
    return this.#lessons.map((lesson) => this.#titleOf(lesson));
  }

  /** Returns the id of the lesson whose target shape is to be drawn, if any. */
  get target() {
    return byId("show-target").checked ? this.lesson?.id : null;
  }

  /** Returns the newest answer, or the present starting code if the answer was only a starter. */
  script(index) {
    const { id, formerId, name, code } = this.#lessons[index];
    const all = this.#studio.versions.all;
    const newest =
      all.find(({ lesson }) => lesson === id) ??
      all.find(({ lesson }) => lesson && lesson === formerId);
    const text = !newest || newest.isStarter ? code : newest.text;
    return { name, lesson: id, text, clean: checksum(code) };
  }

  indexOf({ lesson }) {
    return this.#lessons.findIndex(({ id, formerId }) => lesson && [id, formerId].includes(lesson));
  }

  show(index) {
    this.lesson = this.#lessons[index] ?? null;
    abandon("mark");
    byId("lesson").hidden = !this.lesson;
    if (!this.lesson) return;
    byId("prose").replaceChildren(
      element("h2", { id: "lesson-title" }, this.#titleOf(this.lesson)),
      ...this.lesson.paragraphs
        .slice(1)
        .map(({ text, isFormula }) =>
          element(isFormula ? "pre" : "p", {}, isFormula ? inLines(text) : unbroken(text)),
        ),
    );
    byId("prose").scrollTop = 0;
    byId("previous").disabled = index === 0;
    byId("next").disabled = index === this.#lessons.length - 1;
    this.#showVerdict([]);
  }

  async mark() {
    if (!this.lesson) return;
    await attempt(
      async () => {
        const question = { ...this.#studio.subject, lesson: this.lesson.id };
        const { isRight, remarks } = await ask("mark", question, "mark");
        if (isRight) this.#studio.versions.markSolved(question.lesson);
        byId("lesson-title").textContent = this.#titleOf(this.lesson);
        this.#showVerdict(remarks, isRight ? say("right") : say("not-yet"), isRight);
      },
      (message) => this.#showVerdict([message]),
    );
  }

  /** Withdraws the last verdict, which does not hold while the script has errors. */
  suspend() {
    abandon("mark");
    this.#showVerdict([], say("errors-first"));
  }

  #showVerdict(remarks, heading = "", isRight = false) {
    byId("verdict").className = isRight ? "good" : "";
    byId("verdict").replaceChildren(
      element("b", {}, heading),
      element("ul", {}, ...remarks.map((remark) => element("li", {}, remark))),
    );
  }

  #titleOf(lesson) {
    const isSolved = [lesson.id, lesson.formerId].some(
      (id) => id && this.#studio.versions.isSolved(id),
    );
    return isSolved ? `${lesson.title} ✓` : lesson.title;
  }
}
