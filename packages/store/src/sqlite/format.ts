import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { Connection } from "./connection.ts";

/** "Mlrc" in ASCII. */
const APPLICATION_ID = 0x4d6c7263;
const VERSION = 1;

export const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};
  CREATE TABLE origins (id INTEGER PRIMARY KEY, tasks TEXT NOT NULL UNIQUE);
  CREATE TABLE results (
    key TEXT NOT NULL PRIMARY KEY,
    origin INTEGER NOT NULL,
    saved_at REAL NOT NULL,
    checksum TEXT NOT NULL,
    value TEXT NOT NULL
  );`;

export const NOT_OURS = "it is not a Millrace store, and was left as it is. Choose another path";

interface Marks {
  readonly id: number;
  readonly version: number;
}

function checkMarks({ id, version }: Marks): void {
  if (id !== APPLICATION_ID || version < 1) throw new Error(NOT_OURS);
  if (version > VERSION) {
    throw new Error(
      `it has format version ${version}, which is newer than the version ${VERSION} that this release reads, and was left as it is. Upgrade Millrace, or choose another path`,
    );
  }
}

/** Says whether the database is still blank. Throws if it is neither that nor ours to use. */
export function isBlank(database: Connection): boolean {
  // One query, since another process may be making the tables at this moment.
  const answer = database.ask(`
    SELECT json_array(application_id, user_version, (SELECT count(*) FROM sqlite_schema))
    FROM pragma_application_id, pragma_user_version`);
  const [id, version, tables] = JSON.parse(String(answer));
  if (id === 0 && version === 0 && tables === 0) return true;
  checkMarks({ id, version });
  return false;
}

/** The layout of the header is given at https://sqlite.org/fileformat.html. */
function checkHeader(path: string): void {
  const header = Buffer.alloc(100);
  const file = openSync(path, "r");
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  if (header.toString("latin1", 0, 16) !== "SQLite format 3\0") throw new Error(NOT_OURS);
  checkMarks({ id: header.readInt32BE(68), version: header.readInt32BE(60) });
}

/**
 * Throws unless the file is missing, empty or ours, and changes nothing. An ordinary connection
 * would: it makes side files, and replays a journal into the database.
 */
export function checkFile(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  if (stats.isDirectory()) throw new Error("it is a folder. Give the path of a file");
  if (!stats.isFile()) throw new Error(NOT_OURS);
  if (stats.size === 0) return;

  const real = realpathSync(path);
  if (!existsSync(`${real}-wal`) || !existsSync(`${real}-shm`)) {
    checkHeader(path);
    return;
  }
  // It may be open, even in this process, and closing a descriptor of our own would then release
  // that connection's POSIX locks. Only SQLite can look safely, and it needs no new side file.
  const database = new Connection(path, { readOnly: true });
  try {
    if (isBlank(database)) throw new Error(NOT_OURS);
  } finally {
    database.close();
  }
}
