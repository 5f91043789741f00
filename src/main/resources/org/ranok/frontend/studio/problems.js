// The pane under the editor, with errors, expectations and help on the word at the cursor.
import { button, byId, element } from "./dom.js";
import { say } from "./language.js";

export class Problems {
  #studio;
  #analysis = { problems: [] };
  /** The offsets of problems and fixes are valid only for this text, which was analysed. */
  #analysed = null;
  #entry = null;

  constructor(studio) {
    this.#studio = studio;
  }

  update(analysis, text = null) {
    this.#analysed = text;
    this.#analysis = analysis;
    this.#studio.editor.mark(analysis.problems);
    this.#show();
  }

  /** Shows a failure that has no place in the script. */
  report(message) {
    this.update({ problems: [{ isError: true, place: say("problem"), message, mend: "" }] });
  }

  explain(entry) {
    this.#entry = entry;
    this.#show();
  }

  #rows({ isError, place, message, mend: hint, span, fix }) {
    const { editor } = this.#studio;
    const row = button(
      `${place}: ${message}. ${hint}`,
      () => span && editor.goTo(span[0]),
      isError ? "error" : "warning",
    );
    if (!fix) return [row];
    const analysed = this.#analysed;
    const apply = () => editor.text === analysed && editor.replace(...fix.span, fix.text);
    return [
      row,
      button(fix.text.trim() ? say("fix-write", fix.text.trim()) : say("fix-remove"), apply, "fix"),
    ];
  }

  /** Offers a rewritten script that draws what was typed. */
  #offer(suggestion) {
    const { editor } = this.#studio;
    const analysed = this.#analysed;
    const apply = () => editor.text === analysed && editor.replace(0, analysed.length, suggestion);
    return button(say("draw-as", suggestion.match(/^RETURN .*/m)?.[0] ?? ""), apply, "fix");
  }

  #show() {
    const { problems, suggestion, expectations = [] } = this.#analysis;
    // A typed equation gets one suggestion, since its errors would give conflicting advice.
    const rows = suggestion
      ? [element("p", {}, say("not-a-script")), this.#offer(suggestion)]
      : problems.flatMap((problem) => this.#rows(problem));
    // A lesson is marked against its key, whatever its script expects.
    const expected = this.#studio.course.lesson ? [] : expectations;
    const unmet = expected.filter(Boolean);
    if (unmet.length > 0)
      rows.push(
        element("p", {}, say("some-met", expected.length - unmet.length, expected.length)),
        element("ul", {}, ...unmet.map((problem) => element("li", {}, problem))),
      );
    else if (expected.length > 0) rows.push(element("p", { className: "good" }, say("all-met")));
    if (this.#entry)
      rows.push(element("p", {}, element("b", {}, this.#entry.form), ` ${this.#entry.help}`));
    byId("problems").replaceChildren(...(rows.length > 0 ? rows : [say("no-problems")]));
  }
}
