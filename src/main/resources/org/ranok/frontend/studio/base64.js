export const toBase64 = (bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export function fromBase64(text) {
  const letters = atob(text);
  return new Uint8Array(letters.length).map((_, k) => letters.charCodeAt(k));
}
