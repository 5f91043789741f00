// The pane under the editor: problems, or else the help on the word at the cursor and the exercise.
import { button, byId, element } from "./dom.js";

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
    this.update({ problems: [{ isError: true, place: "Problem", message, mend: "" }] });
  }

  explain(entry) {
    this.#entry = entry;
    this.#show();
  }

  #show() {
    const { problems, expectations = [] } = this.#analysis;
    const rows = problems.map(({ isError, place, message, mend, span }) =>
      button(
        `${place}: ${message}. ${mend}`,
        () => span && this.#studio.editor.goTo(span[0]),
        isError ? "error" : "warning",
      ),
    );
    const unmet = expectations.filter(Boolean);
    if (unmet.length > 0)
      rows.push(
        element(
          "p",
          {},
          `${expectations.length - unmet.length} of ${expectations.length} expectations met: ${unmet[0]}.`,
        ),
      );
    else if (expectations.length > 0)
      rows.push(element("p", { className: "good" }, "All expectations are met."));
    if (this.#entry)
      rows.push(element("p", {}, element("b", {}, this.#entry.form), ` ${this.#entry.help}`));
    byId("problems").replaceChildren(...(rows.length > 0 ? rows : ["No problems."]));
  }
}
