// Short cuts to the address of a cell, one for each usual number of axes. Each reads the first
// `count` positions, takes whole ones from 0 up to the size, and gives -1 for all else, right or wrong.
//
// They are spelled out, with no helper or loop, to be small enough to inline into a user's loop.
// There `count` is a constant, so the regrouping folds away, and with it the group's array.
import type { Locator } from "./locator.ts";

export function locate1(at: Locator, count: number, a: unknown): number {
  if (count === 1 && typeof a === "number" && a >>> 0 === a && a < at.size0) {
    return (at.offset + Math.imul(a, at.step0)) | 0;
  }
  return -1;
}

export function locate2(at: Locator, count: number, a: unknown, b: unknown): number {
  if (count === 1 && Array.isArray(a) && a.length === 2) {
    count = 2;
    b = a[1];
    a = a[0];
  }
  // biome-ignore format: one axis a line
  if (
    count === 2 &&
    typeof a === "number" && a >>> 0 === a && a < at.size0 &&
    typeof b === "number" && b >>> 0 === b && b < at.size1
  ) {
    return (at.offset + Math.imul(a, at.step0) + Math.imul(b, at.step1)) | 0;
  }
  return -1;
}

export function locate3(at: Locator, count: number, a: unknown, b: unknown, c: unknown): number {
  if (count > 0 && count < 3 && Array.isArray(a) && a.length === 4 - count) {
    c = count === 2 ? b : a[2];
    b = a[1];
    a = a[0];
    count = 3;
  } else if (count === 2 && Array.isArray(b) && b.length === 2) {
    c = b[1];
    b = b[0];
    count = 3;
  }
  // biome-ignore format: one axis a line
  if (
    count === 3 &&
    typeof a === "number" && a >>> 0 === a && a < at.size0 &&
    typeof b === "number" && b >>> 0 === b && b < at.size1 &&
    typeof c === "number" && c >>> 0 === c && c < at.size2
  ) {
    return (at.offset + Math.imul(a, at.step0) + Math.imul(b, at.step1) + Math.imul(c, at.step2)) | 0;
  }
  return -1;
}

export function locate4(
  at: Locator,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
): number {
  // biome-ignore format: one axis a line
  if (
    count === 4 &&
    typeof a === "number" && a >>> 0 === a && a < at.size0 &&
    typeof b === "number" && b >>> 0 === b && b < at.size1 &&
    typeof c === "number" && c >>> 0 === c && c < at.size2 &&
    typeof d === "number" && d >>> 0 === d && d < at.size3
  ) {
    const outer = at.offset + Math.imul(a, at.step0) + Math.imul(b, at.step1);
    return (outer + Math.imul(c, at.step2) + Math.imul(d, at.step3)) | 0;
  }
  return -1;
}
