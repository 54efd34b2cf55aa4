import { refuse } from "@millrace/core/extend";
import { checkMilliseconds } from "@millrace/internal/checks";

export function checkSignal(op: string, signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    refuse(op, "signal", "an AbortSignal", signal);
  }
}

export function checkTimeout(op: string, timeout: unknown, name = "timeout"): void {
  if (timeout !== undefined) checkMilliseconds(op, name, timeout);
}
