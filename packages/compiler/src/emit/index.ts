import type { Emitted, Module, Site } from "../site.ts";

/** Writes the text that replaces a site. */
export function emitSite(_site: Site, _module: Module): Emitted {
  return { reason: "none of its steps can be compiled" };
}
