import { task } from "@millrace/task";

/** Its values range from a few bytes to several of SQLite's pages. */
export const page = task("page", (n) => `${n},`.repeat(1 + ((n * 7919) % 3000)), { version: 1 });
