// Shares a script as deflated UTF-8 in Base64, in a link's fragment, which no server receives.
import { fromBase64, toBase64 } from "./base64.js";
import { askUser, byId, guarded } from "./dom.js";
import { say } from "./language.js";

/** The digit is the format's version. */
const PREFIX = "#script1=";
const MAX_BYTES = 4 << 20;

export const holdsScript = (link) => link.includes(PREFIX);

/** Returns a link to the text. It omits the query, which holds the studio's token. */
async function linkTo(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const code = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  const page = location.href.replace(/[?#].*/, "");
  return page + PREFIX + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns a link's script, which never counts as a lesson or a saved file. */
export async function scriptIn(link) {
  let length = 0;
  const limit = new TransformStream({
    transform(bytes, next) {
      length += bytes.length;
      if (length > MAX_BYTES) throw new RangeError();
      next.enqueue(bytes);
    },
  });
  try {
    const code = link.split(PREFIX)[1].replaceAll("-", "+").replaceAll("_", "/");
    const bytes = new Blob([fromBase64(code)])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"));
    return {
      name: "shared.ranok",
      lesson: null,
      text: await new Response(bytes.pipeThrough(limit)).text(),
    };
  } catch {
    throw new Error(say("bad-link"));
  }
}

export function listenOnShare(editor) {
  byId("share").onclick = guarded(async () => {
    const link = await linkTo(editor.text);
    // Only a page on https, on this computer or on disk has the clipboard.
    const { choice } = await askUser(say("link"), navigator.clipboard ? [say("copy")] : [], link);
    if (choice) await navigator.clipboard.writeText(link);
  });
}
