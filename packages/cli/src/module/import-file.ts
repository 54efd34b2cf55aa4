import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { identity } from "@millrace/core";
import { findTsconfig, isTypeScript, mayLoadWithTsx } from "@millrace/internal/modules";
import { registerTsx } from "@millrace/internal/tsx";
import { threads } from "@millrace/parallel";
import { locate } from "./locate.ts";

type Exports = Record<string, unknown>;

/** Imports a module as a thread does: with tsx for TypeScript, and for JavaScript if Node alone fails. */
export async function importFile(path: string): Promise<Exports> {
  if (isTypeScript(path)) return importCompiled(path, { isRetry: false });
  try {
    return await withoutEcho(import(pathToFileURL(path).href)).catch((error: unknown) => {
      if (!mayLoadWithTsx(error)) throw error;
      return importCompiled(path, { isRetry: true });
    });
  } catch (error) {
    const isUnplaced = error instanceof SyntaxError && locate(error).places.length === 0;
    throw isUnplaced ? await failureInThread(path, error) : error;
  }
}

async function importCompiled(path: string, options: { isRetry: boolean }): Promise<Exports> {
  const load = await registerTsx(findTsconfig(path), options);
  return withoutEcho(load(pathToFileURL(path).href));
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
