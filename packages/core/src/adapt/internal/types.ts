/** What every one of these functions accepts: the intersection of their parameters. */
export type AcceptedByAll<Functions> = [Functions] extends [(value: infer T) => void] ? T : never;
