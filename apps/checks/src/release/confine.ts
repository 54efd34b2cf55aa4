import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestIn, PACKAGES } from "./manifests.ts";
import { type Environment, run, usersEnvironment } from "./run.ts";

/**
 * Gives an environment in which a checkout can publish only to `url`, and has none of the user's
 * npm settings or tokens. It throws unless npm and pnpm both confirm that.
 */
export async function confine(checkout: string, url: string): Promise<Environment> {
  const settings = join(checkout, "../confined.npmrc");
  writeFileSync(settings, `${url.replace("http:", "")}:_authToken=rehearsal\n`);
  const kept = Object.entries(usersEnvironment()).filter(
    ([name]) => !/^p?npm_(?!config_cache$)|token/i.test(name),
  );
  const env = {
    ...Object.fromEntries(kept),
    // Keeps changesets from asking about one-time passwords.
    CI: "true",
    // These outrank every settings file.
    npm_config_registry: url,
    "npm_config_@millrace:registry": url,
    npm_config_userconfig: settings,
    npm_config_globalconfig: join(checkout, "../none.npmrc"),
  };

  for (const name of PACKAGES) {
    const manifest = manifestIn(checkout, "packages", name);
    assert.equal(manifest.publishConfig, undefined, `${manifest.name} could name another registry`);
  }
  for (const setting of ["registry", "@millrace:registry"]) {
    for (const client of ["npm", "pnpm"]) {
      const value = await run(checkout, [client, "config", "get", setting], env);
      assert.equal(value.trim(), url, `${setting} is not the rehearsal's`);
    }
  }
  return env;
}
