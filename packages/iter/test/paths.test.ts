import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TERMINALS } from "./support/catalogue.ts";
import { onPath, PATHS } from "./support/paths.ts";
import { faults, observe, pipelines, STEPS, STYLES } from "./support/pipelines.ts";

const only = (log, who) => log.filter(([name]) => name === who);

describe("random pipelines", () => {
  it("draw on every operator and terminal", async () => {
    const folders = await Promise.all([
      import("../src/operators/index.ts"),
      import("../src/buffering/index.ts"),
      import("../src/terminals/index.ts"),
    ]);
    const untried = folders
      .flatMap(Object.keys)
      .filter((name) => !(name in STEPS || name in TERMINALS));
    expect(untried).toEqual(["desc"]);
  });

  it("do exactly the same on every path, inline or in a flow, even when something throws", () => {
    fc.assert(
      fc.property(pipelines, faults, (pipeline, fault) => {
        const expected = onPath("plain", () => observe(pipeline, STYLES.inline, fault));
        for (const path of PATHS) {
          for (const style of [STYLES.inline, STYLES.flow]) {
            expect(onPath(path, () => observe(pipeline, style, fault))).toEqual(expected);
          }
        }
      }),
      { numRuns: 6000 },
    );
  });

  it.each(PATHS)(
    "give what array methods give, and make the same calls until they stop: %s",
    (path) => {
      fc.assert(
        fc.property(pipelines, (pipeline) => {
          const lazy = onPath(path, () => observe(pipeline, STYLES.inline));
          const eager = observe(pipeline, STYLES.arrays);
          expect(lazy.result).toEqual(eager.result);
          for (let position = 0; position <= pipeline.operators.length; position++) {
            const calls = only(lazy.log, position);
            expect(calls).toEqual(only(eager.log, position).slice(0, calls.length));
          }
        }),
        { numRuns: 2000 },
      );
    },
  );

  it.each(PATHS)(
    "leave each iterator ended, failed or closed, once, as the last act: %s",
    (path) => {
      fc.assert(
        fc.property(pipelines, faults, (pipeline, fault) => {
          const { log } = onPath(path, () => observe(pipeline, STYLES.inline, fault));
          for (const name of new Set(
            log.map(([who]) => who).filter((who) => typeof who === "string"),
          )) {
            const story = only(log, name).map(([, event]) => `${event} `);
            expect(story.join("")).toMatch(/^open (pull )*(end|fail|close) $/);
          }
        }),
        { numRuns: 2000 },
      );
    },
  );
});
