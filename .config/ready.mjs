// Installs and builds whatever is out of date. Starting pnpm and turbo just to hear that nothing
// changed takes seconds, so this compares file sizes and times with those of the last good run.
// Standard output is left to the program that runs next.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const STAMPS = "node_modules/.cache/millrace";
const projects = ["packages", "apps"].flatMap((group) =>
  readdirSync(group).map((name) => join(group, name)),
);

/**
 * @param {string} path
 * @returns {string} text that changes whenever a file at or below the path does
 */
function survey(path) {
  if (!existsSync(path)) return "";
  const stats = statSync(path);
  if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs}\n`;
  return readdirSync(path)
    .map((name) => survey(join(path, name)))
    .join("");
}

/**
 * Runs pnpm unless the watched files are as it last left them. Its log is shown only on failure.
 *
 * @param {string} job
 * @param {string[]} watched
 * @param {string[]} pnpmArguments
 */
function refresh(job, watched, pnpmArguments) {
  const stampFile = join(STAMPS, job);
  const stamp = () => createHash("sha256").update(watched.map(survey).join("")).digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp()) return;

  console.error(`${job}…`);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [".config/pnpm.mjs", ...pnpmArguments],
    { encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY },
  );
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n${job} failed.`);
    process.exit(1);
  }
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stampFile, stamp());
}

/** @type {(...names: string[]) => string[]} */
const inEachProject = (...names) =>
  projects.flatMap((project) => names.map((name) => join(project, name)));

const manifests = [
  "package.json",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  ...inEachProject("package.json"),
];
const settings = ["turbo.json", "tsconfig.base.json", ".config/tsup.config.ts"];

// A plain `npm install` leaves this file, and damages pnpm's folders in ways that pnpm does not see.
if (existsSync("node_modules/.package-lock.json")) rmSync("node_modules", { recursive: true });

refresh("Installing", manifests, ["install", "--config.confirmModulesPurge=false"]);
refresh(
  "Building",
  [...manifests, ...settings, ...inEachProject("src", "dist", "tsconfig.json")],
  ["exec", "turbo", "run", "build", "--output-logs=errors-only"],
);
