import { WriteStream } from "node:tty";

/** Whether standard output takes 256 colours. Node's own check honours NO_COLOR and FORCE_COLOR. */
export function wantsColour(): boolean {
  if (process.env.FORCE_COLOR !== undefined) return WriteStream.prototype.hasColors(16);
  return process.stdout.isTTY === true && process.stdout.hasColors(256);
}
