/** A fault in the text, `offset` lines after the last one that was read whole. */
export class LineFault extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}
