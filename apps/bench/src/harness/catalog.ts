import { readdirSync } from "node:fs";
import type { Row } from "./row.ts";

/** A row, and the URL of the module that exports it. */
export interface Entry {
  readonly module: string;
  readonly row: Row;
}

/** A row module's default export is one row or a list of them. */
export async function loadRows(module: string): Promise<Row[]> {
  const loaded: { default: Row | Row[] } = await import(module);
  return [loaded.default].flat();
}

/** Finds every row below a folder, so that adding one edits no list. */
export async function findRows(folder: URL): Promise<Entry[]> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const entries: Entry[] = [];
  for (const file of files.filter((name) => name.endsWith(".js")).sort()) {
    const module = new URL(file, folder).href;
    for (const row of await loadRows(module)) {
      if (entries.some((entry) => entry.row.name === row.name)) {
        throw new Error(`Two rows are named ${row.name}`);
      }
      entries.push({ module, row });
    }
  }
  return entries;
}

/**
 * Keeps the rows whose name contains any of the filters, or all rows when there is none. A filter
 * that is a whole name keeps that row alone.
 */
export function selectRows(entries: readonly Entry[], filters: readonly string[]): Entry[] {
  const names = entries.map(({ row }) => row.name);
  const matches = ({ row }: Entry, filter: string): boolean =>
    names.includes(filter)
      ? row.name === filter
      : row.name.toLowerCase().includes(filter.toLowerCase());

  const stray = filters.find((filter) => !entries.some((entry) => matches(entry, filter)));
  if (stray !== undefined) {
    throw new RangeError(`No row's name contains "${stray}". The rows are: ${names.join(", ")}`);
  }
  return entries.filter(
    (entry) => filters.length === 0 || filters.some((filter) => matches(entry, filter)),
  );
}
