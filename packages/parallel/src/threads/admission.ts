import type { TaskInfo } from "@millrace/task/extend";
import type { Alias, Loaded } from "./messages.ts";
import { type Origin, originOf, versionOf } from "./origin.ts";

/** Decides whether the code that one thread has loaded is the code that the caller means. */
export class Admission {
  readonly aliases: Alias[] = [];
  /** A file that this thread has in another version than the pool's first thread had. */
  readonly edited: string | undefined;
  readonly #admitted = new WeakSet<TaskInfo>();

  constructor(
    private readonly loaded: Loaded,
    private readonly first: Loaded,
  ) {
    this.edited = [...loaded.files].find(([path, { digest }]) => {
      return (first.files.get(path)?.digest ?? digest) !== digest;
    })?.[0];
  }

  /** Throws unless the thread may run these tasks. One that it lacks, it refuses by itself. */
  check(op: string, tasks: readonly TaskInfo[]): void {
    for (const asked of tasks) {
      if (this.#admitted.has(asked)) continue;
      const named = this.loaded.tasks.filter(({ name }) => name === asked.name);
      const equal = named.find(({ identity }) => identity === asked.identity);
      const here = equal ?? named.find((origin) => isCompiledTwin(asked, origin)) ?? named[0];
      if (!here) continue;
      const edited = this.edited ?? (equal ? undefined : this.#editedFor(asked));
      if (edited !== undefined) throw otherCode(op, asked, here, `, as ${edited} was edited`);
      if (!equal) this.#alias(op, asked, here, named);
      this.#admitted.add(asked);
    }
    if (this.edited !== undefined) {
      throw new RangeError(`${op}: ${this.edited} was edited after the pool started; start again`);
    }
  }

  #alias(op: string, asked: TaskInfo, here: Origin, named: readonly Origin[]): void {
    const { name, identity } = asked;
    // Text is all that tells two tasks of one name and file apart, so neither can be matched.
    const isAmbiguous =
      named.some((other) => other.identity !== here.identity && other.file === here.file) ||
      this.aliases.some((a) => a.name === name && a.here === here.identity && a.asked !== identity);
    if (isAmbiguous || !isCompiledTwin(asked, here)) throw otherCode(op, asked, here, "");
    if (this.aliases.some((alias) => alias.name === name && alias.asked === identity)) return;
    this.aliases.push({ name, asked: identity, here: here.identity });
  }

  /** A file that may have changed between the caller's loading and the thread's, in either order. */
  #editedFor({ definedAt }: TaskInfo): string | undefined {
    for (const [path, own] of this.loaded.files) {
      // The digests agree, so saving a file again unchanged does not count.
      const { changedAt, digest } = this.first.files.get(path) ?? own;
      if (changedAt > definedAt) return path;
      if (definedAt > this.first.at && versionOf(path)?.digest !== digest) return path;
    }
    return undefined;
  }
}

/** Whether a compiler's rewriting explains why two identities differ. */
function isCompiledTwin(info: TaskInfo, here: Origin): boolean {
  const asked = originOf(info);
  return (
    asked.file !== undefined &&
    asked.file === here.file &&
    asked.constants === here.constants &&
    (asked.isRewritten || here.isRewritten)
  );
}

function otherCode(op: string, asked: TaskInfo, here: Origin, why: string): RangeError {
  return new RangeError(
    `${op}: the task ${JSON.stringify(asked.name)} has other code in the thread${why}: the caller's identity is ${describe(asked)}, and the thread's is ${describe(here)}. Start again with the same code on both sides`,
  );
}

function describe({ identity }: Pick<Origin, "identity">): string {
  return identity[0] === "#" ? `source ${identity.slice(0, 13)}` : `version ${identity.slice(1)}`;
}
