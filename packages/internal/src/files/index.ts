export { type Destination, destinationOf } from "./destination.ts";
export { replaceFile } from "./replace-file.ts";
