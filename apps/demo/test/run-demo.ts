import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const APP = fileURLToPath(new URL("..", import.meta.url));

/** Runs the built demo as `npm start` would from the folder. */
export function runDemo(folder, args, { env, flags = [], app = APP } = {}) {
  return spawnSync(process.execPath, [...flags, join(app, "dist/main.js"), ...args], {
    encoding: "utf8",
    env: { INIT_CWD: folder, ...env },
  });
}
