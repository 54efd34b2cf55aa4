import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.ts";

/** Makes `folder` a repository with one commit: the working tree, without what git ignores. */
export async function snapshot(folder: string): Promise<void> {
  const listed = await run(ROOT, "git ls-files -z --cached --others --exclude-standard".split(" "));
  for (const file of listed.split("\0")) {
    // A file that is deleted stays in the list until that is committed.
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  for (const command of [
    "init --initial-branch main",
    "config user.name snapshot",
    "config user.email snapshot@localhost",
    "config commit.gpgSign false",
    "config tag.gpgSign false",
    "add --all",
    "commit --message Snapshot",
  ]) {
    await run(folder, ["git", ...command.split(" ")]);
  }
}
