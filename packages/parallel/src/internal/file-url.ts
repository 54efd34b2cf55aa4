import { pathToFileURL } from "node:url";
import { refuse } from "@millrace/core/extend";
import { expandHome } from "@millrace/internal/files";

export function fileUrlOf(op: string, moduleUrl: URL | string): URL {
  const text: unknown = typeof moduleUrl === "string" ? moduleUrl : moduleUrl?.href;
  if (typeof text === "string" && /^file:/i.test(text)) return new URL(text);
  // One letter before a colon is a Windows drive.
  if (typeof text !== "string" || text === "" || /^[a-z][a-z+.-]+:/i.test(text)) {
    const shown = typeof text === "string" ? text.replace(/\/\/.*@/s, "//***@") : text;
    refuse(op, "moduleUrl", "a file URL or a path", shown ?? moduleUrl);
  }
  return pathToFileURL(expandHome(text));
}
