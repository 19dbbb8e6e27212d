/** A number where a spreadsheet holds one, and trimmed text otherwise. */
export type Cell = string | number;

/** The cells of a sheet or a text file, with its empty rows. */
export interface Grid {
  rows: Cell[][];
  /** Where semicolons separate, as in much of Europe, 1.234 may well mean a thousand and more. */
  hasSemicolons?: boolean;
}
