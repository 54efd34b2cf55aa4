import { InvalidArgumentError } from "commander";

/** The options of `millrace sweep`, as the parser gives them. */
export interface SweepFlags {
  readonly threads?: number;
  readonly store?: string;
  readonly cache: boolean;
  readonly queue?: string;
  readonly timeout?: number;
  readonly out?: string;
  readonly report?: string;
  readonly maximize?: boolean;
  readonly by?: string;
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export function parseThreads(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number of 1 or more.");
}

/** Gives milliseconds. */
export function parseTimeout(text: string): number {
  const [, amount, unit = "ms"] = /^(\d*\.?\d+)(ms|s|m|h)?$/.exec(text) ?? [];
  const timeout = Number(amount) * (MILLISECONDS[unit] ?? 1);
  if (timeout > 0) return timeout;
  throw new InvalidArgumentError("It must be a time above 0, such as 500ms, 30s, 2m or 1h.");
}
