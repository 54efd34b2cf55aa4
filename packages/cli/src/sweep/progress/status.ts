import type { SweepProgress } from "@millrace/sweep";
import { withCommas } from "../../terminal/text.ts";

/** How far a sweep has come after `elapsed` milliseconds, and how long the rest should take. */
export function describeProgress(progress: SweepProgress, elapsed: number): string {
  const { total, done, cached, failed } = progress;
  const percent = total === 0 ? 100 : Math.floor((100 * done) / total);
  const parts = [`${withCommas(done)}/${withCommas(total)} (${percent}%)`];
  // Cached cells take no time, so they say nothing of the pace.
  const ran = done - cached;
  if (ran > 0 && done < total) parts.push(`${describeTime((elapsed * (total - done)) / ran)} left`);
  if (failed > 0) parts.push(`${withCommas(failed)} failed`);
  if (cached > 0) parts.push(`${withCommas(cached)} cached`);
  return parts.join(", ");
}

function describeTime(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds}s`;
  if (minutes < 60) return `${minutes}m ${seconds % 60}s`;
  return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
