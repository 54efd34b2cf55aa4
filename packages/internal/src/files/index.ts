export { isBundled, KEEP_EXTERNAL, requireUnbundled } from "./bundled.ts";
export { type Destination, destinationOf } from "./destination.ts";
export { expandHome } from "./home.ts";
export { replaceFile } from "./replace-file.ts";
