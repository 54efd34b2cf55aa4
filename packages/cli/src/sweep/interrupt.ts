import { endProcess } from "../end-process.ts";
import { EXIT } from "../exit.ts";

/** npm passes Ctrl-C on to a command that has had it from the terminal, so one press comes twice. */
const ECHO_MS = 500;

const STATUS = { SIGINT: EXIT.interrupted, SIGTERM: EXIT.terminated };

/** A signal that Ctrl-C or `SIGTERM` aborts, with the exit status as its reason. A second exits. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  for (const [name, status] of Object.entries(STATUS)) {
    process.on(name, () => {
      first ??= performance.now();
      if (performance.now() - first > ECHO_MS) endProcess(status);
      controller.abort(status);
    });
  }
  return controller.signal;
}
