import type { SweepProgress } from "@millrace/sweep";

/** The last line of a sweep. Scripts read it, so its numbers have no separators. */
export function describeCounts({ total, computed, cached, failed }: SweepProgress): string {
  const cells = total === 1 ? "cell" : "cells";
  return `${total} ${cells}: ${computed} computed, ${cached} cached, ${failed} failed`;
}
