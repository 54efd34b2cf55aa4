// Runs the pinned pnpm with nothing installed globally: `node .config/pnpm.mjs <arguments>`.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

const { status, error } = spawnSync(
  "npx",
  ["--yes", "--prefer-offline", packageManager, ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    // On Windows npx is a batch file.
    shell: process.platform === "win32",
  },
);
if (error) console.error(`Could not start npx: ${error.message}`);
process.exitCode = status ?? 1;
