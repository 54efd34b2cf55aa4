const ADVICE = "Write a password with encodeURIComponent";

/**
 * Reads `redis://user:password@host:port/database` or `rediss://…`, or calls `refuse` with what is
 * wrong. That text never quotes the URL, which may hold a password. `isStrict` also refuses any
 * fragment, and a user or password that cannot be percent-decoded.
 */
export function parseRedisUrl(
  given: unknown,
  refuse: (fault: string) => never,
  { isStrict = false } = {},
): URL {
  if (given === undefined || given === "") refuse("none was given");
  if (!URL.canParse(String(given))) refuse(`it is not a URL. ${ADVICE}`);
  const url = new URL(String(given));
  if (url.protocol !== "redis:" && url.protocol !== "rediss:") refuse("it has another scheme");
  if (url.hostname === "") refuse("it has no host");
  // An `@` after the host means that an unescaped `/`, `?` or `#` has cut a password in two.
  const isCut = `${url.pathname}${url.search}${url.hash}`.includes("@");
  if (isCut || (isStrict && (url.hash !== "" || !canDecode(`${url.username}:${url.password}`)))) {
    refuse(`it has a stray %, /, ?, # or @. ${ADVICE}`);
  }
  if (!/^\/?\d*$/.test(url.pathname)) refuse("its path is not the number of a database");
  return url;
}

function canDecode(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
