// Gives the umbrella the version that the packages share. changesets does not see the root.
import { readFileSync, writeFileSync } from "node:fs";

/** @type {(file: URL) => { version: string }} */
const read = (file) => JSON.parse(readFileSync(file, "utf8"));

const umbrella = new URL("../../package.json", import.meta.url);
const { version } = read(new URL("packages/core/package.json", umbrella));
writeFileSync(umbrella, `${JSON.stringify({ ...read(umbrella), version }, null, 2)}\n`);
