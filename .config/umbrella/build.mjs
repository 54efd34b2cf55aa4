// Builds the umbrella, the root package that an install from a git URL gives: every package under
// one name. npm builds a git dependency with `prepare`, and pnpm with `prepack`.
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const root = realpathSync(new URL("../..", import.meta.url));

/** `prepare` also runs after an install in the checkout itself, which needs no umbrella. */
function isDependency() {
  const startedIn = realpathSync(process.env.INIT_CWD ?? root);
  return !(startedIn + sep).startsWith(root + sep);
}

if (!process.argv.includes("--if-dependency") || isDependency()) {
  process.chdir(root);
  await import("./bundle.mjs");
}
