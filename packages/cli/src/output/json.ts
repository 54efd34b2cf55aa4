import { axisNamesOf, PIECE_LENGTH, type Results, rowsOf } from "./rows.ts";
import { jsonText } from "./value-text.ts";

/** An array in grid order, with one cell on each line. */
export function* jsonPieces(results: Results): Generator<string> {
  const keys = axisNamesOf(results).map(jsonText);
  let piece = "[";
  let separator = "";
  for (const { labels, value, error } of rowsOf(results)) {
    const fields = labels.map((label, i) => `${keys[i]}:${jsonText(label)}`);
    fields.push(`"value":${jsonText(value)}`);
    if (error !== undefined) fields.push(`"error":${jsonText(error)}`);
    piece += `${separator}\n  {${fields.join(",")}}`;
    separator = ",";
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield `${piece}\n]\n`;
}
