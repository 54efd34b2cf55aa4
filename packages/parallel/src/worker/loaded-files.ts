import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { type FileVersion, type Origin, versionOf } from "../threads/origin.ts";

/** The versions of the project's files that this thread has loaded. Loading began at `since`. */
export async function loadedFiles(
  url: string,
  tasks: readonly Origin[],
  since: number,
): Promise<Map<string, FileVersion>> {
  const all = [...(await scriptPaths()), ...Object.keys(createRequire(url).cache)];
  const paths = new Set([
    ...tasks.flatMap(({ file }) => file ?? []),
    fileURLToPath(url),
    ...all.filter((path) => !/[\\/]node_modules[\\/]/.test(path)),
  ]);
  const files = new Map<string, FileVersion>();
  for (const path of paths) {
    const version = versionOf(path);
    if (!version) continue;
    // If the file changed during loading, its loaded version is unknown and must match no other.
    files.set(path, version.changedAt > since ? { ...version, digest: randomUUID() } : version);
  }
  return files;
}

/**
 * The paths of this thread's scripts. Node keeps no public list of ES modules, but V8 reports them
 * all when a debugger is enabled. The session stays inside the thread, and opens no port.
 */
async function scriptPaths(): Promise<string[]> {
  if (!process.features.inspector) return [];
  const { Session } = await import("node:inspector");
  const names: string[] = [];
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => names.push(params.url));
  session.post("Debugger.enable");
  session.disconnect();
  return names.map((name) => (/^file:/.test(name) ? fileURLToPath(name) : name)).filter(isAbsolute);
}
