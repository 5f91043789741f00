/** Returns a short hash that is equal for equal texts, and otherwise almost surely differs. */
export function checksum(text) {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ (high >>> 15), 0x85ebca6b) + low;
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}
