// Tells a user's own input from a result, so that a slip after --output does not destroy it.

import { Question, type Choices } from '../import/choices';
import type { Role } from '../import/headings';
import { importJobs } from '../import/importJobs';
import type { Findings } from '../import/readOrders';
import type { Column } from '../import/table/columns';
import { InputError } from '../model/errors';
import { decode } from '../text/decode';
import { readBytes } from './io';

const SNIFFED = 65_536;
const MOST_QUESTIONS = 4;
const FEWEST_UNNAMED = 3;
const JOB_ROLES: readonly Role[] = ['time', 'due', 'quantity', 'begin', 'end'];

/** How the JSON, the CSV and the table of a result begin. The import reads these too, but they can be made again. */
const RESULTS = [
  /^\s*\{\s*"status":\s*"(?:optimal|feasible)"/,
  /^"?schedule\W+kind\W+position\W+job\W+baseTime\W/,
  /^(?:.*\r?\n){1,2}(?:Optimal cost|Best cost found|Cost)(?: of the worst job)?: \d[^\n]*\r?\nThe last job ends |^.*\r?\nOptimal cost: \d/,
];
/** It need not be a sound one: a file with a mistake in it is as much work to type again. */
const INSTANCE = /^\s*(?:\/[/*]|\{)[^]*?(?<!\w)jobs["']?\s*:\s*\[/i;

const BINARY = /[^\P{Cc}\0\s]/u;

/** What a file holds that could not be made again, if anything. */
export async function usersWorkIn(file: string): Promise<'an instance' | 'a job list' | undefined> {
  const bytes = await readBytes(file).catch(() => new Uint8Array());
  const start = decode(bytes.subarray(0, SNIFFED)).text;
  if (RESULTS.some((pattern) => pattern.test(start))) return undefined;
  if (INSTANCE.test(start) || (/\.slk$/i.test(file) && start.trim() !== '')) return 'an instance';
  // The import makes up a heading for JSON that has none, and that is no evidence.
  const isOwnHeading = (heading: string): boolean => !/^\s*[[{]/.test(start) || start.includes(heading);
  // The import refuses a text with a stray NUL, as fixed-width exports leave, but that is a list all the same.
  const isPadded = start.includes('\0') && !BINARY.test(start);
  const columns = columnsIn(file, isPadded ? Buffer.from(start.replaceAll('\0', '')) : bytes);
  return columns.some((column) => speaksOfJobs(column, isOwnHeading(column.heading)))
    ? 'a job list'
    : undefined;
}

/** The columns that the import sees, whether or not it can read them. On the way there, any answer will do. */
function columnsIn(file: string, bytes: Uint8Array): Column[] {
  const found: Findings = {};
  let choices: Choices = {};
  for (let round = 0; round < MOST_QUESTIONS && !found.columns; round++) {
    try {
      importJobs({ fileName: file, bytes }, choices, found);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof Question)) break;
      choices = { ...choices, ...error.candidates[0]?.choice };
    }
  }
  return found.columns ?? [];
}

/** A number or two under no known heading are more likely a script's note than a list. */
function speaksOfJobs({ role, isNumeric, sample }: Column, trustsHeading: boolean): boolean {
  const withDigits = sample.filter((cell) => /\d/.test(String(cell))).length;
  if (trustsHeading && JOB_ROLES.includes(role)) return 2 * withDigits > sample.length;
  return isNumeric && withDigits >= FEWEST_UNNAMED;
}
