// Before version 7, Redis puts the code of a command that failed in a script after " -".
const TEMPORARY =
  /(^| -)(LOADING|BUSY|READONLY|MASTERDOWN|NOREPLICAS|TRYAGAIN|CLUSTERDOWN|UNBLOCKED) |^ERR max number of clients/;
const PERMANENT = /^(WRONGPASS|NOAUTH|NOPERM)|invalid password|DB index|certificate/i;

/**
 * Whether Redis refused a command only for now: it is starting, running a long script, full of
 * clients, or changing its primary. The command did nothing. Send it again on a new connection,
 * since the address may lead to another server by then.
 */
export function isTemporary(fault: unknown): boolean {
  return TEMPORARY.test(Object(fault).message);
}

/** Whether connecting again would only repeat this error. */
export function isPermanent(fault: unknown): boolean {
  return PERMANENT.test(Object(fault).message);
}
