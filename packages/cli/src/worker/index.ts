export { addWorkerCommand } from "./command.ts";
