import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { locate } from "../src/input/user-file.ts";

it("takes ~/ for the home folder, unless the file lies under a folder named ~", () => {
  const folder = mkdtempSync(join(tmpdir(), "millrace-demo-"));
  vi.stubEnv("INIT_CWD", folder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  mkdirSync(join(folder, "~"));
  writeFileSync(join(folder, "~/old.csv"), "");

  expect(locate("~/new.csv")).toBe(join(homedir(), "new.csv"));
  expect(locate("~/old.csv")).toBe(join(folder, "~/old.csv"));
});
