import type { SweepProgress } from "@millrace/sweep";
import cliProgress from "cli-progress";
import { beforeWriting, tell } from "../../terminal/streams.ts";
import { describeProgress } from "./status.ts";

export interface Display {
  update(progress: SweepProgress): void;
  stop(): void;
}

const REDRAW_MS = 100;

/** Shows progress on standard error: a bar on a terminal, and plain lines anywhere else. */
export function showProgress(first: SweepProgress): Display {
  const start = performance.now();
  const view = process.stderr.isTTY && process.env.TERM !== "dumb" ? bar() : lines();
  let latest = first;
  let elapsed = 0;
  const draw = (isLast: boolean): void => view(latest, describeProgress(latest, elapsed), isLast);
  const timer = setInterval(draw, REDRAW_MS, false).unref();
  draw(false);
  return {
    update(progress: SweepProgress): void {
      latest = progress;
      elapsed = performance.now() - start;
    },
    stop(): void {
      clearInterval(timer);
      draw(true);
    },
  };
}

type View = (progress: SweepProgress, status: string, isLast: boolean) => void;

function bar(): View {
  const line = new cliProgress.SingleBar(
    { format: "{bar} {status}", barsize: 24, clearOnComplete: true, linewrap: true },
    cliProgress.Presets.shades_classic,
  );
  // What a task prints takes the bar's line, and the next drawing puts the bar under it.
  beforeWriting(() => line.stop());
  return ({ total, done }, status, isLast) => {
    if (isLast) line.stop();
    else if (line.isActive) line.update(done, { status });
    else line.start(total, done, { status });
  };
}

/** A line a second at first, thinning out to one a minute, so that a long run's log stays short. */
function lines(): View {
  const start = performance.now();
  let due = start;
  let shown = -1;
  return ({ done }, status, isLast) => {
    const now = performance.now();
    if (done === shown || (now < due && !isLast)) return;
    shown = done;
    due = now + Math.min(Math.max((now - start) / 10, 1000), 60_000);
    tell(status);
  };
}
