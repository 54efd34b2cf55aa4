import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Operation, type Row, row } from "../../harness/row.ts";
import { answer, MB, samples, targets } from "./job/samples.ts";

interface Job {
  readonly bytes: number;
  /** Whether the array is the call's argument, its result, or both. */
  readonly role: "argument" | "result" | "both";
  readonly isHit: boolean;
}

function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "millrace-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Exported for the process that fills the store. */
export async function persisted(job: Job, path: string): Promise<Operation<number>> {
  const { task } = await import("@millrace/task");
  const { persist, sqliteStore } = await import("@millrace/store");
  const array = samples(job.bytes);
  const work = (_call: number, given: Float64Array = array): unknown =>
    job.role === "argument" ? given.at(-1) : given;
  const store = sqliteStore(path);
  const stored = persist(task("work", work, { version: 1 }), { store });
  await store.list();
  return (call) => stored(job.isHit ? 0 : call, job.role === "result" ? undefined : array);
}

function millrace(job: Job): Promise<Operation<number>> {
  const path = join(newFolder(), "results.db");
  if (job.isHit) {
    // Another process saves the result, so that the peak memory here is that of a hit.
    const fill = `
      const [module, job, path] = process.argv.slice(1);
      const { persisted } = await import(module);
      await (await persisted(JSON.parse(job), path))(0);`;
    const args = [import.meta.url, JSON.stringify(job), path];
    execFileSync(process.execPath, ["--input-type=module", "--eval", fill, ...args]);
  }
  return persisted(job, path);
}

function throughFile({ bytes, role }: Job): Operation<number> {
  const [array, folder] = [samples(bytes), newFolder()];
  return () => {
    const path = join(folder, hash("sha256", array));
    writeFileSync(path, array);
    const read = new Float64Array(readFileSync(path).buffer);
    rmSync(path);
    return role === "argument" ? read.at(-1) : read;
  };
}

function hashOnly({ bytes }: Job): Operation<number> {
  const array = samples(bytes);
  const results = new Map([[hash("sha256", array), array.at(-1)]]);
  return () => results.get(hash("sha256", array));
}

function rowFor(role: Job["role"], isHit: boolean): Row {
  const [outcome, baseline] = [isHit ? "hit" : "miss", "SHA-256, write and read"];
  return row<Job, number, unknown>({
    name: `large-persist-${role}-${outcome}`,
    title: `A ${outcome} in a SQLite file, with a 50 MB Float64Array as ${role === "both" ? "argument and result" : role}`,
    baseline,
    targets: targets(50 * MB, 3),
    variants: [{ bytes: 50 * MB, role, isHit }],
    inputs: () => [0],
    answer,
    byHand: { [baseline]: throughFile },
    millrace,
  });
}

export default [
  ...(["argument", "result", "both"] as const).flatMap((role) => [
    rowFor(role, false),
    rowFor(role, true),
  ]),
  row<Job, number, unknown>({
    name: "large-persist-16mb",
    title: "A hit in a SQLite file, with a 16 MB Float64Array as argument",
    baseline: "SHA-256",
    targets: targets(16 * MB, 4),
    variants: [{ bytes: 16 * MB, role: "argument", isHit: true }],
    inputs: () => [0],
    byHand: { "SHA-256": hashOnly },
    millrace,
  }),
];
