import { IANAZone } from "luxon";

export const MINUTE = 60_000;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

/** A cell taken apart into its time of day and the rest. */
export interface Stamp {
  readonly date: string;
  /** Milliseconds since midnight, or `NaN` for a time such as 25:70. */
  readonly clock?: number;
  /** Minutes ahead of UTC, or the name of a zone such as Europe/Paris. */
  readonly zone?: number | string | undefined;
}

const CLOCK =
  /(?<![\d:])(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m\b))(?: ?(?<half>[ap])\.? ?m\b\.?)?/i;
const ZONE =
  /^ ?(?:(?:utc|gmt)? ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>\d\d)?(?: ?[[(].*| [a-z]{3,4}\b)?|(?<name>[a-z]+\/[\w/-]+|(?:z|utc|uhr|[a-z]{1,4}t)\b))/i;

/** Hours ahead of UTC. A time with another abbreviation is taken as local. */
// biome-ignore format: a table
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  Z: 0, UTC: 0, GMT: 0, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3,
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7,
};

function toClock({
  hour,
  minute = "0",
  second = "0",
  half,
}: Partial<Record<string, string>>): number {
  const [hours, minutes, seconds] = [
    Number(hour),
    Number(minute),
    Number(second.replace(",", ".")),
  ];
  // 24:00 is the end of a day, and 23:59:60 a leap second.
  if (hours > (half ? 12 : 24) || minutes >= 60 || seconds >= 61) return Number.NaN;
  const hourOfDay = half ? (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  return hourOfDay * HOUR + minutes * MINUTE + seconds * 1000;
}

function toZone({ sign, hours, minutes, name }: Partial<Record<string, string>>): Stamp["zone"] {
  if (!name) return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes ?? 0));
  if (name.includes("/")) return IANAZone.create(name).isValid ? name : undefined;
  const ahead = ABBREVIATIONS[name.toUpperCase()];
  return ahead === undefined ? undefined : ahead * 60;
}

/** Gives a time such as 20240131T0930, 31.01.2024 9.30 or 31/Jan/2024:09:30 its usual form. */
function withColons(text: string): string {
  return text
    .replace(
      /(?<=\d)T(\d\d)(\d\d)?(\d\d)?(?![\d:])/,
      (_, h, m = "00", s = "00") => ` ${h}:${m}:${s}`,
    )
    .replace(
      /(?<=\d{4},?) (\d\d?)[.h](\d\d)(?:\.(\d\d))?$/,
      (_, h, m, s = "00") => ` ${h}:${m}:${s}`,
    )
    .replace(/(?<=\d)T(?=\d\d?:)|(?<=\/\d{4}):/i, " ");
}

export function readStamp(cell: string): Stamp {
  const text = withColons(cell);
  const time = CLOCK.exec(text);
  if (!time?.groups) return { date: text };
  const after = text.slice(time.index + time[0].length);
  const zone = ZONE.exec(after);
  return {
    date: `${text.slice(0, time.index)} ${after.slice(zone?.[0].length)}`.trim(),
    clock: toClock(time.groups),
    zone: zone?.groups && toZone(zone.groups),
  };
}
