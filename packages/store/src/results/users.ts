import { Roster } from "@millrace/task/extend";
import type { Store } from "../store/store.ts";

/** A value and the text from which more copies of it can be made. */
export interface Found {
  readonly value: unknown;
  readonly text: string;
}

/** What the users of one store have in common. Other copies of this package read it too. */
export interface Users {
  readonly roster: Roster;
  /** The calls under way, by time to live and then by key. */
  readonly pending: Map<number, Map<string, Promise<Found>>>;
}

const USERS: unique symbol = Symbol.for("millrace.store.users");

export function usersOf(store: Store): Users {
  // The table is global because a program may load this package twice, as ESM and as CommonJS.
  const holder = globalThis as { [USERS]?: WeakMap<Store, Users> };
  holder[USERS] ??= new WeakMap();
  const users = holder[USERS].get(store) ?? { roster: new Roster(), pending: new Map() };
  holder[USERS].set(store, users);
  return users;
}
