/** A job or a maintenance as it really ran. */
export interface LogEntry {
  /** Its row in the source, from 1. */
  row: number;
  /** Empty where the log names none. */
  machine: string;
  /** On its machine, so divided by that machine's speed. Absent for a maintenance. */
  base?: number;
  actual: number;
  /** Where the log has a column for it. It may or may not be part of `actual`. */
  setup?: number;
}

/** What ran, in order. */
export interface ProductionLog {
  entries: LogEntry[];
  unit?: string;
}

/** What a log says of an instance's values. None is negative. */
export interface FittedValues {
  deterioration: number;
  maintenance?: { baseTime: number; deterioration: number };
  /** The wear at the log's end, where that is known, and each machine's own rate, where those differ. */
  machines: { id: string; wear: number; deterioration?: number }[];
}
