import { messageOf } from "../terminal/text.ts";

/** What went wrong in the user's code, with its file and line and none of our stack. */
export function explainModuleError(error: unknown): string {
  return messageOf(error);
}
