// Unpacks the live picture's BMP, which has 24 bits and begins at the bottom.
// The browser's own decoder takes ten times as long, and fresh memory for each picture twice as long.

let scratch = new ArrayBuffer(0);

export async function readChunks(response) {
  const reader = response.body.getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value);
  return chunks;
}

/** The canvas takes the picture's size. */
export function paintBitmap(chunks, canvas) {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  // The file, and then its pixels with 4 bytes in place of 3.
  if (scratch.byteLength < 3 * length) scratch = new ArrayBuffer(3 * length);
  const bytes = new Uint8Array(scratch);
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  const header = new DataView(scratch);
  const [start, width, height] = [10, 18, 22].map((at) => header.getInt32(at, true));
  for (let row = 0, to = length; row < height; row++) {
    let from = start + (height - 1 - row) * 4 * Math.ceil((3 * width) / 4);
    for (let column = 0; column < width; column++, from += 3) {
      bytes[to++] = bytes[from + 2];
      bytes[to++] = bytes[from + 1];
      bytes[to++] = bytes[from];
      bytes[to++] = 255;
    }
  }
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pixels = new Uint8ClampedArray(scratch, length, 4 * width * height);
  canvas.getContext("2d").putImageData(new ImageData(pixels, width), 0, 0);
}
