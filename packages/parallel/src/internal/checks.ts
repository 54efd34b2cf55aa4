import { refuse } from "@millrace/core/extend";

export function checkOptions(op: string, options: object, names: readonly string[]): void {
  if (typeof options !== "object" || options === null) refuse(op, "options", "a record", options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) refuse(op, "each option", `one of ${names.join(", ")}`, unknown);
}

export function checkSignal(op: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    refuse(op, "signal", "an AbortSignal", signal);
  }
}

export function checkTimeout(op: string, timeout: unknown, name = "timeout"): void {
  if (timeout === undefined || (typeof timeout === "number" && timeout > 0)) return;
  const Kind = typeof timeout === "number" ? RangeError : TypeError;
  refuse(op, name, "a number of milliseconds above 0", timeout, Kind);
}
