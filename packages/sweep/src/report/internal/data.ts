/** All that the page is told, as JSON. A cell is known by its index in row-major order. */
export interface ReportData {
  readonly title: string;
  /** The name of the field to start with, and whether its highest values are the best. */
  readonly by: string | undefined;
  readonly maximize: boolean;
  readonly size: number;
  readonly axes: readonly AxisData[];
  readonly fields: readonly FieldData[];
  readonly fieldsLeftOut: number;
  /** The largest group first. */
  readonly failures: readonly FailureGroup[];
  /** Absent for a bare labelled matrix. */
  readonly counts?: { readonly computed: number; readonly cached: number };
}

export interface AxisData {
  readonly name: string;
  readonly kind: "number" | "date" | "text";
  /** Finite numbers, times in milliseconds, or text, as `kind` says. */
  readonly labels: readonly (number | string)[];
}

/**
 * `null` is no value. A number that JSON would change (`NaN`, an infinity, a bigint) is a string;
 * text that could be taken for one is in quotes.
 */
export type Entry = number | boolean | string | null;

/** The results themselves, or one field of results that are records. */
export interface FieldData {
  readonly name: string;
  readonly entries: readonly Entry[];
}

/** Failures whose messages differ only in their numbers and quoted parts. */
export interface FailureGroup {
  /** Set on the last group, if it stands for all the kinds that were too many to list. */
  readonly mixed: boolean;
  /** The first failure in full. */
  readonly detail: string;
  readonly cells: number[];
  /** One for each cell. */
  readonly messages: string[];
}
