import { describeIdentity } from "@millrace/internal/identity";
import type { TaskInfo } from "@millrace/task/extend";
import type { Alias, Loaded } from "./messages.ts";
import { type Origin, originOf, versionOf } from "./origin.ts";

/** Checks that the code which one thread has loaded is the same as the caller's. */
export class CodeCheck {
  /** Tasks that passed the check with different identities. They are sent with every batch. */
  readonly aliases: Alias[] = [];
  /** A file that was edited after the pool's first thread loaded it, and before this one did. */
  readonly editedFile: string | undefined;
  readonly #verified = new WeakSet<TaskInfo>();

  constructor(
    private readonly loaded: Loaded,
    private readonly first: Loaded,
  ) {
    this.editedFile = [...loaded.files].find(([path, { digest }]) => {
      return (first.files.get(path)?.digest ?? digest) !== digest;
    })?.[0];
  }

  /** Throws if the thread has other code for one of these tasks. The thread reports missing ones. */
  verify(op: string, tasks: readonly TaskInfo[]): void {
    for (const inCaller of tasks) {
      if (this.#verified.has(inCaller)) continue;
      const named = this.loaded.tasks.filter(({ name }) => name === inCaller.name);
      const equal = named.find(({ identity }) => identity === inCaller.identity);
      const inThread =
        equal ?? named.find((origin) => differsOnlyByCompiler(inCaller, origin)) ?? named[0];
      if (!inThread) continue;
      const edited = this.editedFile ?? (equal ? undefined : this.#findEditedFile(inCaller));
      if (edited !== undefined)
        throw mismatchError(op, inCaller, inThread, `, as ${edited} was edited`);
      if (!equal) this.#addAlias(op, inCaller, inThread, named);
      this.#verified.add(inCaller);
    }
    if (this.editedFile !== undefined) {
      throw new RangeError(
        `${op}: ${this.editedFile} was edited after the pool started; start again`,
      );
    }
  }

  #addAlias(op: string, inCaller: TaskInfo, inThread: Origin, named: readonly Origin[]): void {
    const { name, identity } = inCaller;
    // Two tasks with one name in one file differ only in their text, so neither can be matched.
    const isAmbiguous =
      named.some((other) => other.identity !== inThread.identity && other.file === inThread.file) ||
      this.aliases.some(
        (alias) =>
          alias.name === name &&
          alias.inThread === inThread.identity &&
          alias.inCaller !== identity,
      );
    if (isAmbiguous || !differsOnlyByCompiler(inCaller, inThread))
      throw mismatchError(op, inCaller, inThread, "");
    if (this.aliases.some((alias) => alias.name === name && alias.inCaller === identity)) return;
    this.aliases.push({ name, inCaller: identity, inThread: inThread.identity });
  }

  /** A file that may have been edited between the caller loading it and the thread doing so. */
  #findEditedFile({ definedAt }: TaskInfo): string | undefined {
    for (const [path, own] of this.loaded.files) {
      // Use the first thread's time: its contents are the same, and a later, unchanged save is no edit.
      const { changedAt, digest } = this.first.files.get(path) ?? own;
      if (changedAt > definedAt) return path;
      if (definedAt > this.first.at && versionOf(path)?.digest !== digest) return path;
    }
    return undefined;
  }
}

/** Whether a compiler's rewriting explains why two identities differ. */
function differsOnlyByCompiler(info: TaskInfo, inThread: Origin): boolean {
  const inCaller = originOf(info);
  return (
    inCaller.file !== undefined &&
    inCaller.file === inThread.file &&
    inCaller.constants === inThread.constants &&
    (inCaller.isRewritten || inThread.isRewritten)
  );
}

function mismatchError(op: string, inCaller: TaskInfo, inThread: Origin, why: string): RangeError {
  const isElsewhere = why === "" && originOf(inCaller).file !== inThread.file;
  const hint = isElsewhere
    ? '. If the caller is a bundle, keep "@millrace/*" and the task module external, or give the task a version'
    : "";
  return new RangeError(
    `${op}: the task ${JSON.stringify(inCaller.name)} has other code in the thread${why}: the caller's identity is ${describeIdentity(inCaller.identity)}, and the thread's is ${describeIdentity(inThread.identity)}. Start again with the same code on both sides${hint}`,
  );
}
