export { addSweepCommand } from "./command.ts";
