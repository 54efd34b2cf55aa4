export type Step = (x: number) => number;

export type Five = [Step, Step, Step, Step, Step];

export const variants: Five[] = [
  [(x) => x + 1, (x) => x * 3, (x) => x - 7, (x) => x ^ 5, (x) => x >> 1],
  [(x) => x + 2, (x) => x * 5, (x) => x - 1, (x) => x | 8, (x) => x % 97],
  [(x) => x * x, (x) => x + 9, (x) => x >> 2, (x) => x - 4, (x) => x & 255],
  [(x) => x / 4, (x) => x + 0.5, (x) => x * 1.5, (x) => x - 2, (x) => Math.floor(x)],
  [(x) => 500 - x, (x) => Math.abs(x), (x) => x + 3, (x) => x * 7, (x) => x % 11],
  [(x) => x << 1, (x) => x ^ 9, (x) => x + 6, (x) => Math.min(x, 900), (x) => x - 8],
  [(x) => x + 4, (x) => Math.sqrt(x), (x) => x * 10, (x) => Math.round(x), (x) => x | 1],
];
