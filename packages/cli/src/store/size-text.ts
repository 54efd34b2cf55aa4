const UNITS = ["B", "kB", "MB", "GB", "TB"];

/** A number of bytes to three figures, in a form that `--max-size` takes. */
export function sizeText(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(Math.floor((String(rounded).length - 1) / 3), UNITS.length - 1);
  return `${rounded / 1000 ** power} ${UNITS[power]}`;
}
