import { inputsOf } from "../../engine/source.ts";
import { END } from "./drawn-pass.ts";
import type { Inputs } from "./inputs.ts";

/** The inputs of one `interleave` that have not ended: positions, and the rings of nested ones. */
interface Ring {
  readonly members: (number | Ring)[];
  turn: number;
  /** The ring through which this one was last entered. */
  outer?: Ring;
}

/** Whose turn it is in one pass over an `interleave`, and over those inside it, without recursion. */
export class Turns<T> {
  /** What the positions stand for. */
  readonly leaves: Iterable<T>[] = [];
  private readonly root: Ring = { members: [], turn: 0 };

  constructor(inputs: readonly Iterable<T>[]) {
    const pending = inputs.map((input) => ({ input, ring: this.root })).reverse();
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      const nested = inputsOf(entry.input, "interleave");
      if (nested) {
        const ring: Ring = { members: [], turn: 0 };
        entry.ring.members.push(ring);
        for (const input of [...nested].reverse()) pending.push({ input, ring });
      } else {
        entry.ring.members.push(this.leaves.push(entry.input) - 1);
      }
    }
  }

  draw(inputs: Inputs<T>): T | typeof END {
    let ring = this.root;
    for (;;) {
      if (ring.turn >= ring.members.length) ring.turn = 0;
      const member = ring.members[ring.turn++];
      if (member === undefined) {
        if (!ring.outer) return END;
        ring = ring.outer;
        ring.members.splice(--ring.turn, 1);
      } else if (typeof member === "number") {
        const item = inputs.pull(member);
        if (item !== END) return item;
        ring.members.splice(--ring.turn, 1);
      } else if (member.members.length === 1) {
        // A ring of one gives way to its member, so that later items need not go through it.
        ring.members[--ring.turn] = member.members[0] as number | Ring;
      } else {
        member.outer = ring;
        ring = member;
      }
    }
  }
}
