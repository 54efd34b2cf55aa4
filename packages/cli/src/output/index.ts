import writeFileAtomic from "write-file-atomic";

export function checkOutput(_file: string, _axisNames: readonly string[]): void {}

export async function writeOutput(_file: string, _result: unknown): Promise<void> {
  throw new Error("not written yet");
}

export async function replaceFile(file: string, text: string): Promise<void> {
  await writeFileAtomic(file, text);
}
