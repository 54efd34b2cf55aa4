// A task's identity is `v` and its version, or `#` and a hash of its source.

/** Cuts a hash to 12 digits, which are enough to tell two apart. A version stays whole. */
export function shortIdentity(identity: string): string {
  return identity.startsWith("#") ? identity.slice(0, 13) : identity;
}

/** An identity in words, such as `version 2` or `source #0123456789ab`. */
export function describeIdentity(identity: string, longestVersion = Infinity): string {
  return identity.startsWith("#")
    ? `source ${shortIdentity(identity)}`
    : `version ${identity.slice(1, 1 + longestVersion)}`;
}
