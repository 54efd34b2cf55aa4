import type { Address } from "../redis/address.ts";
import { deregister, heartbeat } from "../redis/heartbeats.ts";
import { Link } from "../redis/link.ts";
import type { Peers } from "../redis/peers.ts";

/**
 * A worker's two links to Redis. Each carries heartbeats, which tell callers that the worker is
 * running, and show the link when its connection has gone silent or now leads to a replica.
 */
export class WorkerLinks {
  /** For BullMQ, which takes jobs and renews their locks. */
  readonly control: Link;
  /** For arguments and results, so that a long transfer does not hold up a lock's renewal. */
  readonly data: Link;
  readonly #both: readonly Link[];
  readonly #unanswered = new Set<Link>();
  #timer: NodeJS.Timeout | undefined;

  /** `member` names the worker among the queue's, and `lockDuration` is how long a heartbeat lasts. */
  constructor(
    peers: Peers,
    private readonly address: Address,
    private readonly member: string,
    private readonly lockDuration: number,
  ) {
    this.control = new Link(peers, address);
    this.data = new Link(peers, address);
    this.#both = [this.control, this.data];
    for (const link of this.#both) link.keepWatching();
    // After a failover, the data link must leave the old primary before it reads a job's arguments.
    this.control.redis.on("ready", () => this.#timer && this.#beatInBackground());
  }

  /** Sends one heartbeat on each link, and rejects if Redis does not take them in time. */
  async beat(): Promise<void> {
    await Promise.all(this.#both.map((link) => link.within(this.#send(link))));
  }

  keepBeating(): void {
    this.#timer = setInterval(() => this.#beatInBackground(), this.lockDuration / 5);
  }

  /** Tells callers that the worker has gone. It uses both links, to follow every heartbeat. */
  async deregister(): Promise<void> {
    this.#stopBeating();
    const { address, member } = this;
    await Promise.all(
      this.#both.map((link) => link.within(deregister(link.redis, address.name, member))),
    );
  }

  end(): void {
    this.#stopBeating();
    for (const link of this.#both) link.end();
  }

  #stopBeating(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #beatInBackground(): void {
    for (const link of this.#both) {
      // A link sends an unanswered heartbeat again when it reconnects, so one is enough.
      if (this.#unanswered.has(link)) continue;
      this.#unanswered.add(link);
      const settle = (): boolean => this.#unanswered.delete(link);
      this.#send(link).then(settle, settle);
    }
  }

  #send(link: Link): Promise<unknown> {
    return heartbeat(link.redis, this.address.name, this.member, this.lockDuration);
  }
}
