import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { destinationOf, replaceFile } from "./index.ts";

function newFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), "millrace-files-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

test("the old content stays until the new is complete, and keeps its permissions", async () => {
  const folder = newFolder();
  const path = join(folder, "out");
  fs.writeFileSync(path, "old");
  fs.chmodSync(path, 0o664);
  await replaceFile(destinationOf(path), async (file) => {
    await file.writeFile("new");
    expect(fs.readFileSync(path, "utf8")).toBe("old");
  });
  expect(fs.readFileSync(path, "utf8")).toBe("new");
  expect(fs.statSync(path).mode & 0o777).toBe(0o664);
  expect(fs.readdirSync(folder)).toEqual(["out"]);
});

test("a named pipe is written to, and stays a pipe", async () => {
  const path = join(newFolder(), "pipe");
  execFileSync("mkfifo", [path]);
  const reading = fs.promises.readFile(path, "utf8");
  await replaceFile(destinationOf(path), (file) => file.writeFile("new"));
  expect(await reading).toBe("new");
  expect(fs.statSync(path).isFIFO()).toBe(true);
});

// Only root may give a file to another user.
test.runIf(process.getuid?.() === 0)("a replaced file keeps its owner and group", async () => {
  const path = join(newFolder(), "out");
  fs.writeFileSync(path, "old");
  fs.chownSync(path, 1234, 5678);
  await replaceFile(destinationOf(path), (file) => file.writeFile("new"));
  expect(fs.readFileSync(path, "utf8")).toBe("new");
  expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
});
