import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The files of a build that name the private package, which no user can install. */
export function mentionsOfPrivatePackage(dist: string): string[] {
  return readdirSync(dist).filter((name) =>
    /millrace\/internal/.test(readFileSync(join(dist, name), "utf8")),
  );
}
