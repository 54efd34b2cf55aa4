import type { Redis, RedisOptions } from "ioredis";
import { isTemporary } from "./faults.ts";
import { closeAsSilent } from "./watchdog.ts";

type Options = Omit<RedisOptions, "replyMapping">;

/** What `reconnectOnError` returns to have ioredis connect again and then repeat the command. */
const RESEND = 2;

/**
 * An ioredis client whose commands wait through a lost connection and through a temporary refusal.
 * It emits each of those as an `error`. The copy that BullMQ makes of it, to wait for jobs, does the
 * same, and also closes a connection that leaves a command unanswered for `patienceMs`.
 */
export function reconnectingClient(
  Client: typeof Redis,
  url: URL,
  options: Options,
  patienceMs: number,
): Redis {
  class ReconnectingClient extends Client {
    /** ioredis would reject every waiting command when its check of a new connection is refused. */
    override recoverFromFatalError(...args: Parameters<Redis["recoverFromFatalError"]>): void {
      const [, fault] = args;
      if (isTemporary(fault)) this.stream.destroy(fault);
      else super.recoverFromFatalError(...args);
    }

    override duplicate(override?: Partial<RedisOptions>): never {
      const copy = connect({ ...this.options, ...override });
      copy.on("connect", () => {
        const { stream } = copy;
        stream.setTimeout(patienceMs).on("timeout", () => {
          if (copy.commandQueue.length > 0) closeAsSilent(stream, patienceMs);
        });
      });
      // The original's result depends on the reply format that is asked for, which no caller changes.
      return copy as never;
    }
  }

  function connect(given: Options): Redis {
    const client: Redis = new ReconnectingClient(url.href, {
      ...given,
      maxRetriesPerRequest: null,
      reconnectOnError(fault) {
        if (!isTemporary(fault)) return false;
        client.emit("error", fault);
        return RESEND;
      },
    });
    // ioredis adds a listener to the socket for each command that it resends.
    client.on("connect", () => client.stream.setMaxListeners(0));
    client.on("error", (fault) => {
      // If it was SELECT that Redis refused, ioredis would carry on in database 0.
      if (client.status === "connect" && isTemporary(fault)) client.stream.destroy();
    });
    return client;
  }

  return connect(options);
}
