import { threadId } from "node:worker_threads";
import { task } from "@millrace/task";

interface Cell {
  x: number;
  y: number;
}

export const loss = task("loss", ({ x, y }: Cell): number => {
  if (x < 0) throw new RangeError("x is negative");
  return (x - 2) ** 2 + y;
});

export const isOnThread = task("isOnThread", (): boolean => threadId !== 0);

export default { task: loss, axes: { x: [1, 2, 3], y: [0, 1] } };
