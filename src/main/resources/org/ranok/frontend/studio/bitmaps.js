// Decodes the live picture, a 24-bit BMP whose rows run from the bottom up. The browser's decoder
// takes ten times as long, and allocating memory for each picture would double the time.

let scratch = new ArrayBuffer(0);

export async function readChunks(response) {
  const reader = response.body.getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value);
  return chunks;
}

/** Paints the picture, and resizes the canvas to fit it. */
export function paintBitmap(chunks, canvas) {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  // The buffer holds the file, followed by its pixels at 4 bytes each in place of 3.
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
