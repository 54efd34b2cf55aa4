// Finds the edges in an image and paints them red, in place: npx tsx image-filter.ts
import { adapt, fromFunction, matrix, newAxis, span } from "@millrace/matrix";

// In a browser, this is context.getImageData(0, 0, width, height).
const [width, height] = [32, 12];
const image = { width, height, data: new Uint8ClampedArray(width * height * 4).fill(255) };

const pixels = adapt(image); // [height, width, 4], and nothing is copied
const colours = pixels.select("..., :3");

// Draw a dark disc. An axis of size 1 is repeated over the three channels.
const disc = fromFunction([height, width], (y, x) =>
  Math.hypot((x - 15.5) / 2, y - 5.5) < 4.5 ? 40 : 255,
);
colours.assign("...", disc.select(span(), span(), newAxis));

// Each pixel's neighbours are the same view, shifted by one.
const grey = colours.mul(matrix([0.299, 0.587, 0.114])).sum(2);
const across = grey.select("1:-1, 2:").sub(grey.select("1:-1, :-2"));
const down = grey.select("2:, 1:-1").sub(grey.select(":-2, 1:-1"));
const isEdge = across.zipWith(down, (dx, dy) => Math.hypot(dx, dy) > 100);

colours.select("1:-1, 1:-1").assign([isEdge], matrix([255, 0, 0]));

// The bytes of the image have changed. Its green channel shows how.
for (const row of adapt(image).select("..., 1").along(0)) {
  console.log(Array.from(row, (green) => (green === 0 ? "#" : green < 128 ? "o" : ".")).join(""));
}
