export { addStoreCommand } from "./command.ts";
