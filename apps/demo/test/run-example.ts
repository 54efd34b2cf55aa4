import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const TSX = createRequire(import.meta.url).resolve("tsx/cli");

/** Runs `examples/NAME.ts` in the folder, as `npx tsx` would. */
export function runExample(name: string, folder: string, args: string[] = []) {
  const program = fileURLToPath(new URL(`../examples/${name}.ts`, import.meta.url));
  return spawnSync(process.execPath, [TSX, program, ...args], { cwd: folder, encoding: "utf8" });
}
