// A loopback proxy in front of a test's Redis, for the faults of a network.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createSecureContext, createServer as createTlsServer } from "node:tls";
import type { Certificate } from "./redis-server.ts";

export interface RedisProxy {
  /** The server's URL, with the proxy's address in it. */
  readonly url: string;
  /** The open connections pass nothing from now on, and are not closed. New ones work. */
  silence(): void;
  /** New connections go to this server. The open ones stay where they are. */
  pointAt(url: string): void;
  stop(): Promise<void>;
}

interface ProxyOptions {
  /** The speed of each connection, in each direction. */
  readonly bytesPerSecond?: number;
  /** Serves TLS, and has this certificate only for a client that asks for `localhost` by name. */
  readonly tls?: Certificate;
}

export async function startProxy(
  serverUrl: string,
  { bytesPerSecond = Infinity, tls }: ProxyOptions = {},
): Promise<RedisProxy> {
  let target = new URL(serverUrl);
  const sockets = new Set<Socket>();
  const silent = new Set<Socket>();

  async function forward(from: Socket, to: Socket): Promise<void> {
    sockets.add(from);
    try {
      for await (const chunk of from) {
        if (!silent.has(from)) to.write(chunk);
        const ms = (1000 * chunk.length) / bytesPerSecond;
        if (ms >= 1) await sleep(ms);
      }
    } catch {
      // A reset ends the connection as a close does.
    }
    if (!silent.has(from)) to.end();
  }

  function accept(client: Socket): void {
    const redis = connect(Number(target.port), target.hostname);
    for (const socket of [client, redis]) socket.setNoDelay().on("error", () => {});
    forward(client, redis);
    forward(redis, client);
  }

  const context =
    tls && createSecureContext({ cert: readFileSync(tls.certificate), key: readFileSync(tls.key) });
  const server = context
    ? createTlsServer(
        { SNICallback: (name, done) => done(null, name === "localhost" ? context : undefined) },
        accept,
      )
    : createServer(accept);
  const host = tls ? "localhost" : "127.0.0.1";
  await once(server.listen(0, host), "listening");
  const url = new URL(serverUrl);
  url.host = `${host}:${(server.address() as AddressInfo).port}`;
  if (tls) url.protocol = "rediss:";

  return {
    url: url.href,
    silence() {
      for (const socket of sockets) silent.add(socket);
    },
    pointAt(next) {
      target = new URL(next);
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}
