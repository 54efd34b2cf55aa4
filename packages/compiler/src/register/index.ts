/**
 * Compiles each file as Node loads it: `node --import @millrace/compiler/register app.js`.
 *
 * @module @millrace/compiler/register
 */

import { install } from "./install.ts";

install(new URL("hooks.js", import.meta.url).href);

// biome-ignore lint/complexity/noUselessEmptyExport: without it, the CommonJS build seems to have a default export.
export {};
