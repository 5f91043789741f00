// Makes the files that the Download button offers.
import { askUser, byId, giveFile, guarded } from "./dom.js";
import { say } from "./language.js";
import { ask, askFile, askMesh } from "./server.js";

const FORMULAS = {
  LaTeX: ["latex", "tex"],
  Python: ["python", "py"],
  C: ["c", "c"],
  GLSL: ["glsl", "glsl"],
  RANOK: ["ranok", "formula.ranok"],
};
const FRAMES = 24;

export function listenOnDownload(studio) {
  const { viewer, figure } = studio;

  function give(blob, extension) {
    giveFile(blob, `${studio.files.name.replace(/\.[^./]*$/, "")}.${extension}`);
  }

  /** Downloads what is on the screen, with its axes and the lines that a tool has drawn. */
  async function picture(format, more = {}) {
    const { request } = viewer;
    const options = {
      ...request.options,
      title: figure.title,
      transparent: figure.isTransparent || null,
      ...more,
    };
    const lines = format === "gif" ? null : viewer.markings;
    give(
      await askFile({ ...request, format, axes: true, size: viewer.size, lines, options }),
      format,
    );
  }

  async function animation() {
    const suggestion = viewer.isSolid ? "azimuth=0:345" : studio.controls.firstRange;
    const { choice, text } = await askUser(
      say("animate"),
      [say("format-gif")],
      `${suggestion}:${FRAMES}`,
    );
    if (choice) await picture("gif", { animate: text });
  }

  async function formula() {
    const { choice } = await askUser(say("formula-language"), Object.keys(FORMULAS));
    if (!choice) return;
    const [language, extension] = FORMULAS[choice];
    give(new Blob([await ask("formula", { ...studio.subject, as: language })]), extension);
  }

  /** Downloads a mesh. A plane shape is extruded into a prism. */
  async function mesh() {
    const { subject, analysis } = studio;
    const prism = analysis.isBody
      ? null
      : await askUser(say("prism-height"), [say("format-stl")], "1");
    if (prism && !prism.choice) return;
    const { blob, warnings } = await askMesh({
      ...subject,
      height: prism && [prism.text.replace(",", ".")],
    });
    give(blob, "stl");
    if (warnings.length > 0) await askUser(warnings.join(". "), []);
  }

  const formats = {
    [say("format-png")]: () => picture("png"),
    [say("format-svg")]: () => picture("svg"),
    [say("format-gif")]: animation,
    [say("format-stl")]: mesh,
    [say("format-formula")]: formula,
    [say("format-fvm")]: async () =>
      give(await askFile({ ...studio.subject, rect: viewer.rect, format: "fvm" }), "fvm"),
    [say("format-ranok")]: () => give(new Blob([studio.editor.text]), "ranok"),
  };
  byId("download").onclick = guarded(async () => {
    const { choice } = await askUser(say("download"), Object.keys(formats));
    await formats[choice]?.();
  });
}
