/** Joins the names with arrows, and leaves out the middle of a long cycle. */
export function describeCycle(names: string[]): string {
  if (names.length > 9) names.splice(4, names.length - 8, `… ${names.length - 8} more`);
  return names.join(" → ");
}
