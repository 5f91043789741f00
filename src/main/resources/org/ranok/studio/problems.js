// The pane under the editor: problems, or else the help on the word at the cursor and the exercise.
import { button, byId, element, say } from "./dom.js";

export class Problems {
  #studio;
  #analysis = { problems: [] };
  #entry = null;

  constructor(studio) {
    this.#studio = studio;
  }

  update(analysis) {
    this.#analysis = analysis;
    this.#studio.editor.mark(analysis.problems);
    this.#show();
  }

  /** A failure that has no place in the script. */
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
    // The places are those of the text that was analysed.
    const analysed = editor.text;
    const apply = () => editor.text === analysed && editor.replace(...fix.span, fix.text);
    return [
      row,
      button(fix.text.trim() ? say("fix-write", fix.text.trim()) : say("fix-remove"), apply, "fix"),
    ];
  }

  #show() {
    const { problems, expectations = [] } = this.#analysis;
    const rows = problems.flatMap((problem) => this.#rows(problem));
    const unmet = expectations.filter(Boolean);
    if (unmet.length > 0)
      rows.push(
        element(
          "p",
          {},
          say("some-met", expectations.length - unmet.length, expectations.length, unmet[0]),
        ),
      );
    else if (expectations.length > 0)
      rows.push(element("p", { className: "good" }, say("all-met")));
    if (this.#entry)
      rows.push(element("p", {}, element("b", {}, this.#entry.form), ` ${this.#entry.help}`));
    byId("problems").replaceChildren(...(rows.length > 0 ? rows : [say("no-problems")]));
  }
}
