/** How far a long job has come. */
export interface Progress {
  label: string;
  /** From 0 to 1. Undefined where the total is not known. */
  fraction?: number;
}
