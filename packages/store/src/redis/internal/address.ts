export interface Address {
  /** It may hold a password, so it goes to ioredis and nowhere else. */
  readonly url: URL;
  /** For messages: no user, password or query. */
  readonly shown: string;
}

/** Unlike other refusals, this one does not quote the value, which may hold a password. */
function refuseUrl(fault: string): never {
  throw new TypeError(
    `redisStore: url must be like redis://user:password@host:6379/0, or rediss://… for TLS, but ${fault}`,
  );
}

function isEscaped({ username, password, pathname, search, hash }: URL): boolean {
  try {
    decodeURIComponent(`${username}:${password}`);
  } catch {
    return false;
  }
  // After a bare `/`, `?` or `#`, the start of a password is read as the port.
  return hash === "" && !`${pathname}${search}`.includes("@");
}

export function readAddress(given: string | URL): Address {
  const advice = "Write a password with encodeURIComponent";
  if (given === undefined || given === "") refuseUrl("none was given");
  if (!URL.canParse(String(given))) refuseUrl(`it is not a URL. ${advice}`);
  const url = new URL(given);
  if (url.protocol !== "redis:" && url.protocol !== "rediss:") refuseUrl("it has another scheme");
  if (url.hostname === "") refuseUrl("it has no host");
  if (!isEscaped(url)) refuseUrl(`it has a stray %, /, ?, # or @. ${advice}`);
  if (!/^\/?\d*$/.test(url.pathname)) refuseUrl("its path is not the number of a database");
  return { url, shown: `${url.protocol}//${url.host}${url.pathname}` };
}
