import { matrix } from "@millrace/matrix";
import { task } from "@millrace/task";

export const double = task("double", (x) => 2 * x);
export const product = task("product", ({ x, y }) => x * y);
export const transpose = task("transpose", (m) => m.transpose());
export const row = task("row", (...cells) => matrix(cells));
export const fail = task("fail", () => {
  throw new RangeError("too far", { cause: "a cliff" });
});
