import { InvalidArgumentError } from "commander";

/** The options of `millrace store list`, as the parser gives them. */
export interface ListFlags {
  readonly store?: string;
  readonly task?: string;
}

export interface PruneFlags extends ListFlags {
  readonly olderThan?: number;
  readonly maxSize?: number;
}

const SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };

export function parseTask(name: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Give one task at a time.");
  if (name === "") throw new InvalidArgumentError("It must be the name of a task.");
  return name;
}

/** Gives milliseconds. A unit is needed, since a wrong guess at one would remove too much. */
export function parseAge(text: string): number {
  if (text === "0") return 0;
  const [, amount, unit = ""] = /^(\d*\.?\d+) ?(ms|[smhdw])$/.exec(text) ?? [];
  const age = Number(amount) * (SECONDS[unit] ?? Number.NaN) * 1000;
  if (Number.isFinite(age)) return age;
  throw new InvalidArgumentError("It must be an age with a unit: 90s, 45m, 12h, 30d or 2w.");
}

/** Gives bytes. A kB is 1,000 of them, and a KiB 1,024. */
export function parseSize(text: string): number {
  const [, amount, prefix, binary] = /^(\d*\.?\d+) ?(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
  const power = prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  if (Number.isSafeInteger(bytes)) return bytes;
  throw new InvalidArgumentError("It must be a size such as 800kB, 500MB or 2GiB.");
}
