import { refuse } from "@millrace/core/extend";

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
