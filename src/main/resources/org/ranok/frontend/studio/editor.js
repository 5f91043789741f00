// The Ace editor, with highlighting and completion built from the server's tables.

import { say } from "./language.js";

const { Range } = ace.require("ace/range");
const WORD = /[A-Za-z_0-9\u00c0-\u1fff]/;

const DEFINED = new RegExp(`(${WORD.source}+) *=`, "g");

function mode(catalogue) {
  const { Mode } = ace.require("ace/mode/text");
  const { TextHighlightRules } = ace.require("ace/mode/text_highlight_rules");
  const builtins = new Set(catalogue.reference.flatMap((entry) => [entry.name, ...entry.aliases]));
  const kind = (word) =>
    catalogue.keywords.includes(word.toUpperCase())
      ? "keyword"
      : builtins.has(word.toUpperCase())
        ? "support.function"
        : "identifier";
  const ranok = new Mode();
  ranok.lineCommentStart = "//";
  ranok.HighlightRules = class extends TextHighlightRules {
    $rules = {
      start: [
        { token: "comment", regex: /(?:\/\/|#).*$/ },
        { token: "comment", regex: /\/\*/, next: "comment" },
        { token: "string", regex: /"[^"]*"/ },
        { token: "constant.numeric", regex: /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/ },
        { token: kind, regex: `${WORD.source}+` },
        { token: "keyword.operator", regex: /[&|]/ },
        { token: "paren.lparen", regex: /\(/ },
        { token: "paren.rparen", regex: /\)/ },
      ],
      comment: [{ token: "comment", regex: /\*\//, next: "start" }, { defaultToken: "comment" }],
    };
  };
  return ranok;
}

export class Editor {
  /** The script's own names, for completion. */
  names = [];
  #marks = [];
  #isGrouping = false;
  #hasGroupBegun = false;

  constructor(catalogue, onChange, onWord) {
    this.ace = ace.edit("editor", {
      mode: mode(catalogue),
      newLineMode: "unix",
      useWorker: false,
      wrap: true,
      showPrintMargin: false,
      showFoldWidgets: false,
      highlightActiveLine: false,
      enableKeyboardAccessibility: true,
      enableBasicAutocompletion: true,
      enableLiveAutocompletion: true,
      liveAutocompletionThreshold: 3,
    });
    this.ace.renderer.setScrollMargin(8, 8);
    this.ace.commands.removeCommand("openCommandPallete");
    this.ace.commands.removeCommand("showSettingsMenu");
    this.ace.completers = [this.#completer(catalogue)];
    this.ace.on("change", onChange);
    // The list opens as one types, so it must not take the Enter that ends a line. Tab accepts.
    this.ace.container.addEventListener(
      "keydown",
      (event) => {
        const list = this.ace.completer;
        if (event.key === "Enter" && list?.activated && list.autoShown && list.popup?.getRow() <= 0)
          list.detach();
      },
      true,
    );
    this.ace.selection.on("changeCursor", () => onWord(this.word()));
  }

  get text() {
    return this.ace.getValue();
  }

  set text(text) {
    this.ace.session.setValue(text);
  }

  /** Returns the keyword or built-in at the cursor, or else the one whose brackets enclose it. */
  word() {
    const { row, column } = this.ace.getCursorPosition();
    const tokens = [
      this.ace.session.getTokenAt(row, column + 1),
      this.ace.session.getTokenAt(row, column),
    ];
    const own = tokens.find((token) => /^(keyword|support)/.test(token?.type))?.value;
    let before = this.ace.session.getLine(row).slice(0, column);
    for (let last = ""; last !== before; before = before.replace(/\([^()]*\)/, "")) last = before;
    return own ?? before.match(/(\w+)\s*\([^(]*$/)?.[1] ?? "";
  }

  /** Until this is called with false, all changes are undone as one. */
  groupChanges(isGrouped) {
    this.#isGrouping = isGrouped;
    this.#hasGroupBegun = false;
  }

  replace(start, end, text) {
    this.ace.session.mergeUndoDeltas = this.#hasGroupBegun;
    this.#hasGroupBegun = this.#isGrouping;
    this.ace.session.replace(this.#range(start, end), text);
  }

  goTo(offset) {
    const { row, column } = this.#range(offset, offset).start;
    this.ace.gotoLine(row + 1, column);
    this.ace.focus();
  }

  mark(problems) {
    const session = this.ace.session;
    for (const mark of this.#marks) session.removeMarker(mark);
    const placed = problems
      .filter((problem) => problem.span)
      .map((problem) => {
        const [start, end] = problem.span;
        return {
          range: this.#range(end > start ? start : Math.max(0, start - 1), end),
          text: problem.message,
          type: problem.isError ? "error" : "warning",
        };
      });
    this.#marks = placed.map(({ range, type }) => session.addMarker(range, `${type}-mark`, "text"));
    session.setAnnotations(
      placed.map(({ range, text, type }) => ({ row: range.start.row, text, type })),
    );
  }

  #range(start, end) {
    const lines = this.ace.session.doc;
    return Range.fromPoints(lines.indexToPosition(start), lines.indexToPosition(end));
  }

  #completer(catalogue) {
    const builtins = catalogue.reference
      .filter((entry) => WORD.test(entry.name))
      .map((entry) => ({
        value: entry.name,
        meta: entry.topic.split(" ")[0],
        docText: `${entry.form}\n${entry.help}`,
      }));
    return {
      identifierRegexps: [WORD],
      getCompletions: (_editor, session, at, prefix, done) => {
        const inText = /comment|string|numeric/.test(session.getTokenAt(at.row, at.column)?.type);
        const defined = [...this.text.matchAll(DEFINED)].map((match) => match[1]);
        const names = [...new Set([...this.names, ...defined])];
        const all = [
          ...names.map((value) => ({ value, meta: say("yours"), score: 1 })),
          ...builtins,
        ];
        const begun = all.filter((each) =>
          each.value.toLowerCase().startsWith(prefix.toLowerCase()),
        );
        done(null, inText ? [] : begun);
      },
    };
  }
}
