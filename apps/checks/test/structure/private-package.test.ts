import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestIn } from "../../src/release/manifests.ts";
import { mentionsOfPrivatePackage } from "../../src/structure/private-package.ts";
import { packages } from "../../src/structure/workspace.ts";

test.each(packages)("$name neither loads nor installs the private package", ({ folder }) => {
  expect(mentionsOfPrivatePackage(join(folder, "dist"))).toEqual([]);
  const { devDependencies: _, ...installed } = manifestIn(folder);
  expect(JSON.stringify(installed)).not.toContain("@millrace/internal");
});
