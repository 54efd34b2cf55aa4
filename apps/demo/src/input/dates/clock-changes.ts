import { memoize } from "@millrace/memo";
import { DateTime } from "luxon";
import { HOUR } from "./clock.ts";
import { trendOf } from "./steps.ts";

/** Whether clocks anywhere showed this hour twice, because summer time ended. */
const isRepeated = memoize((hour: number): boolean => {
  const local = DateTime.fromMillis(hour + HOUR / 2, { zone: "utc" });
  // Asking every zone is slow, and clocks go back only at night, from Thursday to Sunday.
  if ((local.hour > 3 && local.hour < 23) || local.weekday < 4) return false;
  return Intl.supportedValuesOf("timeZone").some(
    (zone) => local.setZone(zone, { keepLocalTime: true }).getPossibleOffsets().length > 1,
  );
});

/** Makes local times run on where the clocks went back, so that 02:00 may follow 02:45. */
export function undoClockChanges(times: readonly number[]): readonly number[] {
  const { direction, contrary } = trendOf(times);
  // For each repeated hour, the row at which its second pass begins.
  const changes = new Map<number, number>();
  for (const { from, to, size } of contrary) {
    const row = direction === 1 ? to : from;
    const time = times[row] as number;
    const hour = Math.floor(time / HOUR) * HOUR;
    const staysInHour = Math.abs(size) < HOUR && time + Math.abs(size) <= hour + HOUR;
    if (staysInHour && isRepeated(hour)) changes.set(hour, row);
  }
  const repeats = [...changes];
  return times.map((time, row) => {
    const past = repeats.filter(
      ([hour, start]) => time > hour + HOUR || (time >= hour && (row - start) * direction >= 0),
    );
    return time + past.length * HOUR;
  });
}
