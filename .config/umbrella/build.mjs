// Builds the umbrella, the root package that an install from a git URL gives: every package under
// one name. npm builds a git dependency with `prepare`, and pnpm with `prepack`.
import { execFileSync } from "node:child_process";
import { existsSync, realpathSync, rmSync, symlinkSync, unlinkSync } from "node:fs";
import { sep } from "node:path";

const root = realpathSync(new URL("../..", import.meta.url));

/** `prepare` also runs after an install in the checkout itself, which needs no umbrella. */
function isDependency() {
  const startedIn = realpathSync(process.env.INIT_CWD ?? root);
  return !(startedIn + sep).startsWith(root + sep);
}

/** npm installs only the root, and the report's page looks for uPlot in its own package. */
function bundlePage() {
  const modules = "packages/sweep/node_modules";
  const isMissing = !existsSync(modules);
  if (isMissing) symlinkSync(realpathSync("node_modules"), modules, "junction");
  try {
    execFileSync(process.execPath, ["packages/sweep/bundle-page.mjs"], { stdio: "inherit" });
  } finally {
    if (isMissing) unlinkSync(modules);
  }
}

if (!process.argv.includes("--if-dependency") || isDependency()) {
  process.chdir(root);
  rmSync("dist", { recursive: true, force: true });
  bundlePage();
  const { build } = await import("tsup");
  await build({ config: ".config/umbrella/tsup.config.ts" });
}
