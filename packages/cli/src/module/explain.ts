import { messageOf } from "../terminal/text.ts";
import { locate } from "./locate.ts";
import { type Place, showPlace } from "./place.ts";

const MOST_PLACES = 4;
const MOST_CAUSES = 4;
const LONGEST_MESSAGE = 2000;

/**
 * What went wrong in the user's code, with its file and line and none of our stack. The `fallback`
 * is named if the error points nowhere.
 */
export function explainModuleError(error: unknown, fallback?: Place): string {
  const lines: string[] = [];
  let told = "";
  let isPlaced = false;
  for (const [depth, each] of causesOf(error).entries()) {
    const { message, places } = locate(each);
    // A wrapper often quotes its cause.
    if (depth === 0) lines.push(shorten(message));
    else if (!told.includes(messageOf(each))) lines.push(`  caused by: ${shorten(message)}`);
    told = messageOf(each);
    lines.push(...showPlaces(places));
    isPlaced ||= places.length > 0;
  }
  if (!isPlaced && fallback) lines.push(...showPlace(fallback));
  return lines.join("\n");
}

function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const each of chain) {
    const { cause } = Object(each);
    if (cause !== undefined && chain.size < MOST_CAUSES) chain.add(cause);
  }
  return [...chain];
}

/** Each line once, and the source of the innermost only. */
function showPlaces(places: readonly Place[]): string[] {
  return places
    .filter((a, i) => places.findIndex((b) => a.path === b.path && a.line === b.line) === i)
    .slice(0, MOST_PLACES)
    .flatMap((place, i) => showPlace(place).slice(0, i === 0 ? undefined : 1));
}

function shorten(message: string): string {
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
}
