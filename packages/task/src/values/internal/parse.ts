import { randomUUID } from "node:crypto";
import { PIECE_LENGTH } from "@millrace/internal/text";
import { attachedIn, type Packed } from "./attachments.ts";
import { type Binary, fromBase64 } from "./binary.ts";
import { type OtherTag, revive } from "./decoder.ts";

/** Reads an encoded value. `other` reads the tags that plain values do not have. */
export function parse(packed: Packed, other?: OtherTag): unknown {
  if (typeof packed !== "string") {
    const attached = attachedIn(packed.buffers);
    return parseText(packed.text, (kind, parts) => attached(kind, parts) ?? other?.(kind, parts));
  }
  if (packed.length <= PIECE_LENGTH) return parseText(packed, other);

  // No text can hold a tag of this kind by chance or design.
  const placeholder = randomUUID();
  const { rest, arrays } = takeLongArrays(packed, placeholder);
  return parseText(rest, (kind, parts) =>
    kind === placeholder ? arrays[parts[0] as number] : other?.(kind, parts),
  );
}

function parseText(text: string, other: OtherTag | undefined): unknown {
  const json: unknown = JSON.parse(text);
  return text.includes('"$"') ? revive(json, other) : json;
}

/**
 * Decodes the long typed arrays where they lie in the text, which `JSON.parse` would scan and copy
 * first. Each leaves a tag with its index. A malformed one stays, for the decoder to report.
 */
function takeLongArrays(text: string, placeholder: string): { rest: string; arrays: Binary[] } {
  // This cannot match inside a string, where every quotation mark follows a backslash.
  const opening = /\{"\$":\["(Buffer|\w{4,12}Array)","/g;
  const arrays: Binary[] = [];
  let rest = "";
  let taken = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const start = opening.lastIndex;
    const end = text.indexOf('"', start);
    if (end - start <= PIECE_LENGTH || !text.startsWith('"]}', end)) continue;
    const array = fromBase64(match[1] as string, text.slice(start, end));
    if (!array) continue;
    rest += `${text.slice(taken, match.index)}{"$":["${placeholder}",${arrays.push(array) - 1}]}`;
    taken = end + 3;
    opening.lastIndex = taken;
  }
  return { rest: rest + text.slice(taken), arrays };
}
