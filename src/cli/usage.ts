import { parseArgs } from 'node:util';
import { editDistance } from '../text/editDistance';
import { formatList } from '../text/format';
import { quote } from '../text/printable';

export const HELP = `Finds the cheapest job order, maintenances and due windows for machines that slow as they wear.

Usage:
  slk solve FILE [options]    Solve an instance
  slk check FILE...           Report the mistakes in instances
  slk import JOBS [options]   Make an instance from CSV, TSV, text, .xlsx or an OR-Library file
  slk fit LOG [options]       Measure the wear from a log of what ran
  slk --help | --version

FILE, JOBS and LOG may be - for standard input.

Options of solve:
  --json, --csv, --html, --svg   The output format (default: a table)
  --run-list                     A printable page for each machine, with no costs
  --ics                          An event for each job and maintenance; needs a calendar
  --plan                         With --run-list or --ics: the file's plan, not the best schedule
  --semicolons                   With --csv: semicolons and decimal commas
  --output FILE, -o FILE         Write to a file, whose ending picks the format unless a flag does
  --positions                    Add the best cost for each position of the maintenance
  --published                    With --positions: add what the article's Algorithm 1 gives
  --counts                       Add the best cost for each number of maintenances
  --what-if                      Add the best cost with one machine more, and one fewer
  --sensitivity                  Add the effect of each parameter, and the break-even
  --after N                      Force one maintenance after position N; the last means none
  --time-limit SECONDS           End a search after this time (default: 10)
  --effort N                     Search N times as much before stopping without a proof (default: 1)

Options of import:
  --output FILE, -o FILE         Write to a file, which must be new unless --force is given
  --like BASE.slk                Take everything but the jobs from this instance
  --column NAME_OR_NUMBER        The column with the processing times
  --instance K                   The instance of an OR-Library file, from 1
  --sheet NAME_OR_NUMBER         The sheet of a workbook
  --decimal point|comma          The decimal mark
  --encoding NAME                The encoding, if neither Unicode nor Windows-1252

Options of fit, besides --output, --sheet, --decimal and --encoding:
  --like BASE.slk                Print this instance with the measured values; its calendar takes breaks out
  --json                         Print the figures and their intervals
  --base, --actual COLUMN        The base times, and the actual durations
  --begin, --end COLUMN          The start and end times, in place of durations
  --machine COLUMN               The machines
  --maintenance TEXT             What marks a maintenance's row (default: maintenance)
  --unit s|min|h                 The unit of the times, where the log names none
  --dates dmy|mdy                The order of day and month

Exit status: 0 done, 1 bad input, 2 bad usage.
`;

export class UsageError extends Error {}

export type OptionTypes = Record<string, 'boolean' | 'string'>;
type Values<Types extends OptionTypes> = {
  [Name in keyof Types]?: Types[Name] extends 'string' ? string : true;
};

export function suggest(word: string, known: readonly string[]): string {
  const near = known.find((candidate) => editDistance(word, candidate, 2) <= 2);
  return near
    ? `Did you mean ${near}?`
    : known.length > 0
      ? `Use ${formatList(known, 'or', 20)}.`
      : 'This command takes none.';
}

export function readArguments<Types extends OptionTypes>(
  args: string[],
  types: Types,
): { files: string[]; options: Values<Types> } {
  const options = Object.fromEntries(
    Object.entries(types).map(([name, type]) => [name, name === 'output' ? { type, short: 'o' } : { type }]),
  );
  const { positionals, values, tokens } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(types, name)) {
      throw new UsageError(
        `${quote(rawName)} is not an option. ${suggest(
          rawName,
          Object.keys(types).map((known) => `--${known}`),
        )}`,
      );
    }
    if (
      types[name] === 'string' &&
      (value === undefined || value.startsWith('--') || (name === 'output' && value === ''))
    )
      throw new UsageError(`${rawName} needs a value after it.`);
    if (types[name] === 'boolean' && value !== undefined)
      throw new UsageError(`${rawName} takes no value. Leave ${quote(value)} out.`);
  }
  return { files: positionals, options: values as Values<Types> };
}

export function onlyFile(files: string[], command: string): string {
  if (files.length === 1) return files[0];
  throw new UsageError(
    `slk ${command} takes one file, or - for standard input, but got ${files.length === 0 ? 'none' : formatList(files.map(quote))}.`,
  );
}
