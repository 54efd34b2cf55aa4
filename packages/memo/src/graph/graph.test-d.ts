import { expectTypeOf, it } from "vitest";
import { graph } from "./graph.ts";

const g = graph<{ x: number; unit?: string }>()
  .node("a", ({ x }) => x + 1)
  .node("b", async ({ a }) => `${a}`);

it("infers each node from the ones before", () => {
  const run = g.update(g.run({ x: 1 }), { unit: "m" });
  expectTypeOf(run.a).toEqualTypeOf<number>();
  expectTypeOf(run.b).toEqualTypeOf<Promise<string>>();
  expectTypeOf(g.node("constructor", () => 1).run({ x: 1 }).constructor).toEqualTypeOf<number>();
  expectTypeOf(graph().node("a", Math.random).run().a).toEqualTypeOf<number>();
});

it("takes names that are made at run time", () => {
  let chain = graph<Record<string, number>>();
  for (const i of [1, 2]) chain = chain.node(`n${i}`, () => i);
  expectTypeOf(chain.node("last", () => 1).run({}).last).toEqualTypeOf<number>();
});

it("rejects wrong uses", () => {
  const run = g.run({ x: 1 });
  const changes: Partial<{ x: number }> = {};
  g.update(run, changes);
  // @ts-expect-error a repeated name
  g.node("a", () => 1);
  // @ts-expect-error an input's name
  g.node("x", () => 1);
  // @ts-expect-error a run would look like a promise
  g.node("then", () => 1);
  // @ts-expect-error not an earlier node
  g.node("c", ({ c }) => c);
  // @ts-expect-error inputs are missing
  g.run();
  // @ts-expect-error a node is not an input
  g.update(run, { a: 1 });
  // @ts-expect-error the wrong type
  g.update(run, { x: "1" });
  // @ts-expect-error a run is read-only
  run.a = 1;
});

it("holds at 120 nodes", () => {
  const long = graph<{ n0: number }>()
    .node("n1", (v) => v.n0 + 1)
    .node("n2", (v) => v.n1 + 1)
    .node("n3", (v) => v.n2 + 1)
    .node("n4", (v) => v.n3 + 1)
    .node("n5", (v) => v.n4 + 1)
    .node("n6", (v) => v.n5 + 1)
    .node("n7", (v) => v.n6 + 1)
    .node("n8", (v) => v.n7 + 1)
    .node("n9", (v) => v.n8 + 1)
    .node("n10", (v) => v.n9 + 1)
    .node("n11", (v) => v.n10 + 1)
    .node("n12", (v) => v.n11 + 1)
    .node("n13", (v) => v.n12 + 1)
    .node("n14", (v) => v.n13 + 1)
    .node("n15", (v) => v.n14 + 1)
    .node("n16", (v) => v.n15 + 1)
    .node("n17", (v) => v.n16 + 1)
    .node("n18", (v) => v.n17 + 1)
    .node("n19", (v) => v.n18 + 1)
    .node("n20", (v) => v.n19 + 1)
    .node("n21", (v) => v.n20 + 1)
    .node("n22", (v) => v.n21 + 1)
    .node("n23", (v) => v.n22 + 1)
    .node("n24", (v) => v.n23 + 1)
    .node("n25", (v) => v.n24 + 1)
    .node("n26", (v) => v.n25 + 1)
    .node("n27", (v) => v.n26 + 1)
    .node("n28", (v) => v.n27 + 1)
    .node("n29", (v) => v.n28 + 1)
    .node("n30", (v) => v.n29 + 1)
    .node("n31", (v) => v.n30 + 1)
    .node("n32", (v) => v.n31 + 1)
    .node("n33", (v) => v.n32 + 1)
    .node("n34", (v) => v.n33 + 1)
    .node("n35", (v) => v.n34 + 1)
    .node("n36", (v) => v.n35 + 1)
    .node("n37", (v) => v.n36 + 1)
    .node("n38", (v) => v.n37 + 1)
    .node("n39", (v) => v.n38 + 1)
    .node("n40", (v) => v.n39 + 1)
    .node("n41", (v) => v.n40 + 1)
    .node("n42", (v) => v.n41 + 1)
    .node("n43", (v) => v.n42 + 1)
    .node("n44", (v) => v.n43 + 1)
    .node("n45", (v) => v.n44 + 1)
    .node("n46", (v) => v.n45 + 1)
    .node("n47", (v) => v.n46 + 1)
    .node("n48", (v) => v.n47 + 1)
    .node("n49", (v) => v.n48 + 1)
    .node("n50", (v) => v.n49 + 1)
    .node("n51", (v) => v.n50 + 1)
    .node("n52", (v) => v.n51 + 1)
    .node("n53", (v) => v.n52 + 1)
    .node("n54", (v) => v.n53 + 1)
    .node("n55", (v) => v.n54 + 1)
    .node("n56", (v) => v.n55 + 1)
    .node("n57", (v) => v.n56 + 1)
    .node("n58", (v) => v.n57 + 1)
    .node("n59", (v) => v.n58 + 1)
    .node("n60", (v) => v.n59 + 1)
    .node("n61", (v) => v.n60 + 1)
    .node("n62", (v) => v.n61 + 1)
    .node("n63", (v) => v.n62 + 1)
    .node("n64", (v) => v.n63 + 1)
    .node("n65", (v) => v.n64 + 1)
    .node("n66", (v) => v.n65 + 1)
    .node("n67", (v) => v.n66 + 1)
    .node("n68", (v) => v.n67 + 1)
    .node("n69", (v) => v.n68 + 1)
    .node("n70", (v) => v.n69 + 1)
    .node("n71", (v) => v.n70 + 1)
    .node("n72", (v) => v.n71 + 1)
    .node("n73", (v) => v.n72 + 1)
    .node("n74", (v) => v.n73 + 1)
    .node("n75", (v) => v.n74 + 1)
    .node("n76", (v) => v.n75 + 1)
    .node("n77", (v) => v.n76 + 1)
    .node("n78", (v) => v.n77 + 1)
    .node("n79", (v) => v.n78 + 1)
    .node("n80", (v) => v.n79 + 1)
    .node("n81", (v) => v.n80 + 1)
    .node("n82", (v) => v.n81 + 1)
    .node("n83", (v) => v.n82 + 1)
    .node("n84", (v) => v.n83 + 1)
    .node("n85", (v) => v.n84 + 1)
    .node("n86", (v) => v.n85 + 1)
    .node("n87", (v) => v.n86 + 1)
    .node("n88", (v) => v.n87 + 1)
    .node("n89", (v) => v.n88 + 1)
    .node("n90", (v) => v.n89 + 1)
    .node("n91", (v) => v.n90 + 1)
    .node("n92", (v) => v.n91 + 1)
    .node("n93", (v) => v.n92 + 1)
    .node("n94", (v) => v.n93 + 1)
    .node("n95", (v) => v.n94 + 1)
    .node("n96", (v) => v.n95 + 1)
    .node("n97", (v) => v.n96 + 1)
    .node("n98", (v) => v.n97 + 1)
    .node("n99", (v) => v.n98 + 1)
    .node("n100", (v) => v.n99 + 1)
    .node("n101", (v) => v.n100 + 1)
    .node("n102", (v) => v.n101 + 1)
    .node("n103", (v) => v.n102 + 1)
    .node("n104", (v) => v.n103 + 1)
    .node("n105", (v) => v.n104 + 1)
    .node("n106", (v) => v.n105 + 1)
    .node("n107", (v) => v.n106 + 1)
    .node("n108", (v) => v.n107 + 1)
    .node("n109", (v) => v.n108 + 1)
    .node("n110", (v) => v.n109 + 1)
    .node("n111", (v) => v.n110 + 1)
    .node("n112", (v) => v.n111 + 1)
    .node("n113", (v) => v.n112 + 1)
    .node("n114", (v) => v.n113 + 1)
    .node("n115", (v) => v.n114 + 1)
    .node("n116", (v) => v.n115 + 1)
    .node("n117", (v) => v.n116 + 1)
    .node("n118", (v) => v.n117 + 1)
    .node("n119", (v) => v.n118 + 1)
    .node("n120", (v) => v.n119 + 1);
  expectTypeOf(long.update(long.run({ n0: 0 }), { n0: 1 }).n120).toEqualTypeOf<number>();
  // @ts-expect-error a repeated name
  long.node("n60", () => 1);
});
