// A real Redis for tests and benchmarks, on a free loopback port and in a folder of its own.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const HOST = "127.0.0.1";

export interface RedisServer {
  /** With the password in it, if there is one. */
  readonly url: string;
  /** With `tls`, the file to give a client as NODE_EXTRA_CA_CERTS. */
  readonly certificate: string | undefined;
  /** Kills the server and deletes its folder. May be called twice. */
  stop(): Promise<void>;
  /** Kills the server, and starts it on the same port `downFor` milliseconds later. */
  restart(options?: { keepData?: boolean; downFor?: number }): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The paths of two PEM files. */
export interface Certificate {
  readonly certificate: string;
  readonly key: string;
}

/** Makes a self-signed certificate for `localhost` and its address. It needs `openssl`. */
export function makeCertificate(folder: string): Certificate {
  const [certificate, key] = [join(folder, "certificate.pem"), join(folder, "key.pem")];
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=IP:${HOST},DNS:localhost`;
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
    stdio: "pipe",
  });
  return { certificate, key };
}

/** Resolves once the server has loaded its data, with a function that kills it. */
function launch(path: string, settings: Record<string, unknown>): Promise<() => Promise<void>> {
  const args = Object.entries(settings).flatMap(([name, value]) => [
    `--${name}`,
    ...[value].flat().map(String),
  ]);
  const child = spawn(path, args, { stdio: ["ignore", "pipe", "pipe"] });
  const signal = (): void => void child.kill("SIGKILL");
  process.once("exit", signal);
  const ended = new Promise((resolve) => child.once("close", resolve));
  const kill = async (): Promise<void> => {
    signal();
    await ended;
  };
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log += chunk;
      if (/ready to accept connections/i.test(log)) resolve(kill);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.once("error", reject);
    child.once("close", () => {
      process.off("exit", signal);
      reject(new Error(`redis-server did not start:\n${log}`));
    });
  });
}

/** Starts the `redis-server` at `path`. `user` is a name and its ACL rules, between spaces. */
export async function startRedis(
  path: string,
  { password, tls = false, user }: { password?: string; tls?: boolean; user?: string } = {},
): Promise<RedisServer> {
  const folder = mkdtempSync(join(tmpdir(), "millrace-redis-"));
  const data = join(folder, "data");
  mkdirSync(data);
  const port = await freePort();
  const files = tls ? makeCertificate(folder) : undefined;
  const settings = {
    bind: HOST,
    port: files ? 0 : port,
    dir: data,
    "maxmemory-policy": "noeviction",
    // Every write reaches the log before its reply, so it outlives a kill, and nothing forks.
    save: "",
    appendonly: "yes",
    appendfsync: "no",
    "auto-aof-rewrite-percentage": 0,
    ...(password !== undefined && { requirepass: password }),
    ...(user !== undefined && { user: user.split(" ") }),
    ...(files && {
      "tls-port": port,
      "tls-cert-file": files.certificate,
      "tls-key-file": files.key,
      "tls-auth-clients": "no",
    }),
  };
  let running = launch(path, settings);
  const remove = (): void => {
    process.off("exit", remove);
    rmSync(folder, { recursive: true, force: true });
  };
  process.once("exit", remove);
  await running.catch((error: unknown) => {
    remove();
    throw error;
  });
  const login = password === undefined ? "" : `:${encodeURIComponent(password)}@`;

  return {
    url: `${tls ? "rediss" : "redis"}://${login}${HOST}:${port}`,
    certificate: files?.certificate,
    async stop() {
      await (await running)();
      remove();
    },
    async restart({ keepData = true, downFor = 0 } = {}) {
      running = running.then(async (kill) => {
        await kill();
        if (!keepData) {
          rmSync(data, { recursive: true });
          mkdirSync(data);
        }
        await new Promise((resolve) => setTimeout(resolve, downFor));
        return launch(path, settings);
      });
      await running;
    },
  };
}
