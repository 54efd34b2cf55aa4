/**
 * Compiles each file as Node loads it: `node --import @millrace/compiler/register app.js`.
 *
 * @module @millrace/compiler/register
 */

import type { LoadHook } from "node:module";
import { compileLoaded } from "./compile.ts";
import { install } from "./install.ts";

/** Marks the copy of this module that Node loads on its thread for hooks. */
const HOOKS = "?hooks";

/** The hook that Node looks for when it loads this module a second time. Programs do not call it. */
export const load: unknown = (async (url, context, next) =>
  compileLoaded(url, await next(url, context))) satisfies LoadHook;

if (!import.meta.url.endsWith(HOOKS))
  install(import.meta.url.replace(/\.c?js(\?.*)?$/, `.js${HOOKS}`));
