import type { Run } from "./run.ts";
import { NAMES } from "./trace.ts";

/** Draws the nodes that have been read, the inputs that they read, and an arrow for each read. */
export function toMermaid(run: Run): string {
  const ids = new Map<string, string>();
  const boxes: string[] = [];
  const arrows = new Set<string>();

  // Names appear only in labels: as ids, `end` or `a-->b` would be syntax.
  function idOf(name: string): string {
    const known = ids.get(name);
    if (known) return known;
    const id = `n${ids.size}`;
    ids.set(name, id);
    boxes.push(run.stepOf(name) ? `${id}[${label(name)}]` : `${id}([${label(name)}])`);
    return id;
  }

  for (const { index, name } of run.steps.list()) {
    const trace = run.traces[index];
    if (!trace) continue;
    const sources = trace.reads.flatMap(({ key }) => (key === NAMES ? [] : [idOf(key)]));
    const target = idOf(name);
    for (const source of sources) arrows.add(`${source} --> ${target}`);
  }
  return ["flowchart TD", ...boxes, ...arrows].join("\n  ");
}

/** Writes all but plain words as entity codes, which Mermaid shows as text. */
function label(name: string): string {
  // Mermaid takes `direction TB` for a statement even inside quotes, and `_x_` for emphasis.
  const special = /[^\p{L}\p{N} _]|(?<=direction) |(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
  return `"${name.replace(special, (character) => `#${character.codePointAt(0)};`) || " "}"`;
}
