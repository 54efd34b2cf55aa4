export const IMPORT = 'import { task } from "@millrace/task";';

/** A sweep module whose task has this body, on line 3. */
export function sweepOf(body: string, axes = "{ x: [1, 2, 3], y: [0, 1] }"): string {
  return `${IMPORT}
export const loss = task("loss", async ({ x, y }) => {
  ${body}
});
export default { task: loss, axes: ${axes} };
`;
}

/** Six cells, of which the lowest is x 2, y 0. */
export const BOWL = sweepOf("return (x - 2) ** 2 + y;");
