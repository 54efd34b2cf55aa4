export interface HeatMap {
  readonly corner: string;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly valueAt: (row: number, column: number) => number;
  /** The smallest value, which the others are shaded against. */
  readonly best: number;
  readonly inColour: boolean;
}

interface Band {
  readonly label: string;
  /** The most that a value may be, as a multiple of the best. */
  readonly most: number;
  /** Tells the bands apart where there is no colour. */
  readonly mark: string;
  /** Background and text, from the 256 colours. Lightness falls with each band, whatever the hue. */
  readonly colours: readonly [number, number];
}

const WORST: Band = { label: "worse", most: Infinity, mark: "█", colours: [53, 231] };
const BANDS: readonly Band[] = [
  { label: "best", most: 1, mark: "*", colours: [226, 16] },
  { label: "within 2%", most: 1.02, mark: "·", colours: [149, 16] },
  { label: "5%", most: 1.05, mark: "░", colours: [72, 16] },
  { label: "15%", most: 1.15, mark: "▒", colours: [30, 231] },
  { label: "30%", most: 1.3, mark: "▓", colours: [60, 231] },
  WORST,
];

function paint(text: string, { colours: [background, ink] }: Band, inColour: boolean): string {
  return inColour ? `\x1b[48;5;${background};38;5;${ink}m${text}\x1b[0m` : text;
}

/** A table of values, each shaded by how far it is above the best. */
export function heatMap({ corner, rows, columns, valueAt, best, inColour }: HeatMap): string {
  const values = rows.map((_row, row) => columns.map((_column, column) => valueAt(row, column)));
  const width = Math.max(...values.flat().map((value) => value.toPrecision(3).length));

  function cell(value: number): string {
    const band = BANDS.find(({ most }) => value <= best * most) ?? WORST;
    const mark = inColour && value > best ? " " : band.mark;
    return paint(` ${mark}${value.toPrecision(3).padStart(width)}`, band, inColour);
  }

  const header = corner + columns.map((label) => String(label).padStart(width + 2)).join("");
  const lines = values.map(
    (line, row) => `${String(rows[row]).padStart(corner.length - 1)} ${line.map(cell).join("")}`,
  );
  return [header, ...lines].join("\n");
}

export function legend(inColour: boolean): string {
  const entry = (band: Band): string =>
    inColour ? paint(` ${band.label} `, band, true) : `${band.mark} ${band.label}`;
  return `Mean absolute error:  ${BANDS.map(entry).join("  ")}`;
}
