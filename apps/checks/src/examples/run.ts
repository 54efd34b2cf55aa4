// Runs a page's examples in order, in one folder, as a reader would.
import { mkdtempSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { instrument } from "./claims.ts";
import { type Example, problem, ROOT } from "./example.ts";
import type { Outcome } from "./probe.ts";
import { write } from "./project.ts";
import { type Job, start } from "./shell.ts";

/** The address that examples show. Nothing connects to it: a test server's takes its place. */
const SHOWN_REDIS = "redis://127.0.0.1:6379";

const TOOLS = {
  EXAMPLE_NODE: process.execPath,
  EXAMPLE_TSX: pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href,
  EXAMPLE_MILLRACE: join(ROOT, "packages/cli/bin/millrace.js"),
};

const PROBE: string = ts.transpile(readFileSync(new URL("./probe.ts", import.meta.url), "utf8"), {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
});

export function needsRedis(examples: readonly Example[]): boolean {
  return examples.some(({ text }) => text.includes(SHOWN_REDIS) || text.includes("REDIS_URL"));
}

function commandFor({ kind, name, text }: Example): string {
  if (kind === "code") {
    return `"$EXAMPLE_NODE" ${name.endsWith("ts") ? '--import "$EXAMPLE_TSX"' : ""} ${name}`;
  }
  return text.replace("npx millrace", '"$EXAMPLE_NODE" "$EXAMPLE_MILLRACE"');
}

/** What the probe found wrong, and the claims in `claimed` that it never reached. */
function outcomeProblems(path: string, claimed: readonly string[]): string[] {
  const lines = readFileSync(path, "utf8").split("\n").filter(Boolean);
  const outcomes: Outcome[] = lines.map((line) => JSON.parse(line));
  const reached = new Set(outcomes.map(({ at }) => at));
  return [
    ...new Set(outcomes.flatMap(({ at, fault }) => (fault ? `${at}: ${fault}` : []))),
    ...claimed.filter((at) => !reached.has(at)).map((at) => `${at}: never ran`),
  ];
}

/** Has one process run examples that share no files, because starting one takes longest. */
export function inOneProcess(source: string, examples: readonly Example[]): Example[] {
  const modules = examples.map(
    (example, index): Example => ({ ...example, kind: "module", name: `${index}-${example.name}` }),
  );
  const imports = modules.map((module) => {
    const at = JSON.stringify(problem(module, "failed with"));
    return `await import("./${module.name}").catch((error) => fail(${at}, error));`;
  });
  const fail = "function fail(...why) { console.error(...why); process.exitCode = 1; }";
  const text = [fail, ...imports].join("\n");
  return [...modules, { kind: "code", source, line: 1, name: "all.ts", text }];
}

/** Runs code and commands, and gives every way in which they fail to do what they state. */
export async function runProblems(
  project: string,
  examples: readonly Example[],
  redisUrl?: string,
): Promise<string[]> {
  const elsewhere = examples.filter(({ text }) =>
    /rediss?:\/\//.test(redisUrl ? text.replaceAll(SHOWN_REDIS, "") : text),
  );
  if (elsewhere.length > 0) {
    return elsewhere.map((example) => problem(example, `may name no Redis but ${SHOWN_REDIS}`));
  }

  const home = mkdtempSync(join(project, "run-"));
  const folder = join(home, "work");
  const probe = join(home, "probe.js");
  const outcomes = join(home, "outcomes.jsonl");
  write(probe, PROBE);
  write(outcomes, "");
  write(join(folder, "package.json"), '{ "type": "module" }');
  const env = { PATH: process.env.PATH, HOME: home, REDIS_URL: redisUrl, ...TOOLS };

  const problems: string[] = [];
  const claims: string[] = [];
  const workers = new Map<Example, Job>();
  const report = (example: Example, failure: string | undefined): void => {
    if (failure) problems.push(problem(example, failure));
  };
  for (const shown of examples) {
    const example = { ...shown, text: shown.text.replaceAll(SHOWN_REDIS, redisUrl ?? "") };
    if (example.kind !== "command") {
      const { code, claimed, stray } = instrument(example, pathToFileURL(probe));
      write(join(folder, example.name), code);
      claims.push(...claimed.map((line) => `${example.source}:${line}`));
      problems.push(...stray.map((line) => problem(example, "cannot check this result", line)));
    }
    if (example.kind === "module") continue;
    const job = start(commandFor(example), folder, env);
    if (example.name.startsWith("worker")) workers.set(example, job);
    else report(example, await job.finish());
  }
  for (const [worker, job] of workers) {
    report(worker, await job.stop());
    if (worker.line === examples.at(-1)?.line) report(worker, "no later example uses this worker");
  }
  return [...problems, ...outcomeProblems(outcomes, claims)];
}
