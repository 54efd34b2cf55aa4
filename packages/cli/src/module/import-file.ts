import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { identity } from "@millrace/core";
import { threads } from "@millrace/parallel";
import { locate } from "./locate.ts";

type Exports = Record<string, unknown>;

/** What Node says of an import that tsx may yet resolve: TypeScript, a folder, no extension. */
const UNRESOLVED = /MODULE_NOT_FOUND$|^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(DIR|TYPES))/;

/**
 * Imports a module by the rule that threads follow: tsx for TypeScript, and for JavaScript only if
 * Node cannot resolve its imports. Both sides then see the same source text, and so one identity.
 */
export async function importFile(path: string): Promise<Exports> {
  const url = pathToFileURL(path).href;
  if (/\.([cm]?ts|[jt]sx)$/.test(path)) return withoutEcho(importCompiled(url, false));
  try {
    return await withoutEcho(import(url));
  } catch (error) {
    if (UNRESOLVED.test(Object(error).code)) return withoutEcho(importCompiled(url, true));
    const isUnplaced = error instanceof SyntaxError && locate(error).places.length === 0;
    throw isUnplaced ? await failureInThread(path, error) : error;
  }
}

async function importCompiled(url: string, isRetry: boolean): Promise<Exports> {
  const esm = await import("tsx/esm/api");
  (await import("tsx/cjs/api")).register();
  // Node remembers which modules failed, and a namespace gives them all new URLs.
  if (isRetry) return esm.register({ namespace: "millrace" }).import(url, import.meta.url);
  esm.register();
  return import(url);
}

/** When CommonJS throws under an ES module, Node 20 also reports that as an unhandled rejection. */
async function withoutEcho(loading: Promise<Exports>): Promise<Exports> {
  try {
    return await loading;
  } catch (error) {
    const onRejection = (reason: unknown): void => {
      if (!Object.is(reason, error)) throw reason;
    };
    process.on("unhandledRejection", onRejection);
    await nextTurn();
    process.off("unhandledRejection", onRejection);
    throw error;
  }
}

/** Node does not say where an ES module has bad syntax, but a pool finds that out. */
async function failureInThread(path: string, error: unknown): Promise<unknown> {
  const pool = threads(path, { size: 1 });
  try {
    await pool.run(identity, [0]);
    return error;
  } catch (placed) {
    return placed;
  } finally {
    await pool.close();
  }
}
