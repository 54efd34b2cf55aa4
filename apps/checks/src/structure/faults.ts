import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { ICruiseResult } from "dependency-cruiser";
import { root } from "./workspace.ts";

/** Both tools exit with an error when they find a fault, so only a missing report is a failure. */
function reportOf<Report>(tool: string, args: string[], cwd: string): Promise<Report> {
  const program = join(root, "apps/checks/node_modules/.bin", tool);
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, maxBuffer: Number.POSITIVE_INFINITY }, (error, stdout) => {
      try {
        resolve(JSON.parse(stdout));
      } catch (notJson) {
        reject(error ?? notJson);
      }
    });
  });
}

/** The imports that break a rule of `.config/dependency-cruiser.mjs`, one line each. */
export async function badImports(workspace: string): Promise<string[]> {
  const sources = ["packages", "apps"].flatMap((group) =>
    readdirSync(join(workspace, group)).map((name) => `${group}/${name}/src`),
  );
  const args = ["--config", ".config/dependency-cruiser.mjs", "--output-type", "json", ...sources];
  const { summary } = await reportOf<ICruiseResult>("depcruise", args, workspace);
  return summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`);
}

interface KnipReport {
  issues: ({ file: string } & Record<string, { name: string }[]>)[];
}

async function knip(workspace: string, ...flags: string[]): Promise<string[]> {
  const args = ["--config", ".config/knip.jsonc", "--reporter", "json", ...flags];
  const { issues } = await reportOf<KnipReport>("knip", args, workspace);
  return issues.flatMap(({ file, ...kinds }) =>
    Object.entries(kinds).flatMap(([kind, found]) =>
      found.map(({ name }) => `${kind}: ${file} → ${name}`),
    ),
  );
}

/** The files, exports and dependencies that nothing uses, one line each. */
export function unused(workspace: string): Promise<string[]> {
  return knip(workspace);
}

/** The same of the product alone, which must also declare what it loads in its own manifest. */
export function unusedInProduct(workspace: string): Promise<string[]> {
  return knip(workspace, "--strict", "--include=files,dependencies,unlisted");
}
