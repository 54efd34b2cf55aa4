import { shortIdentity } from "@millrace/internal/identity";
import type { StoredTask } from "@millrace/store";
import { print, tell } from "../terminal/streams.ts";
import { safeLine, withCommas } from "../terminal/text.ts";
import { withExistingStore } from "./existing.ts";
import type { ListFlags } from "./options.ts";
import { sizeText } from "./size-text.ts";

interface Column {
  readonly title: string;
  readonly pad: "padStart" | "padEnd";
  show(stored: StoredTask): string;
}

const COLUMNS: readonly Column[] = [
  { title: "task", pad: "padEnd", show: ({ task }) => task },
  { title: "version", pad: "padEnd", show: ({ identity }) => shortIdentity(identity) },
  { title: "results", pad: "padStart", show: ({ count }) => withCommas(count) },
  { title: "size", pad: "padStart", show: ({ bytes }) => sizeText(bytes) },
  { title: "oldest (UTC)", pad: "padEnd", show: ({ oldest }) => timeText(oldest) },
  { title: "newest (UTC)", pad: "padEnd", show: ({ newest }) => timeText(newest) },
];

/** Prints a row for each version of each task. */
export function listStore({ store: place, task }: ListFlags): Promise<void> {
  return withExistingStore(place, async (store) => {
    const rows = (await store.list()).filter((row) => task === undefined || row.task === task);
    if (rows.length > 0) print(table(rows));
    else tell(`No results are stored${task === undefined ? "" : ` for ${safeLine(task)}`}.`);
  });
}

function table(rows: readonly StoredTask[]): string {
  const columns = COLUMNS.map(({ title, pad, show }) => {
    const cells = [title, ...rows.map((row) => safeLine(show(row)))];
    const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
    return cells.map((cell) => cell[pad](width));
  });
  const line = (index: number): string => columns.map((cells) => cells[index]).join("  ");
  return Array.from({ length: rows.length + 1 }, (_, i) => line(i).trimEnd()).join("\n");
}

function timeText(time: Date): string {
  return time.toISOString().slice(0, 16).replace("T", " ");
}
