// What the arguments of `slk solve` ask for.

import { extname } from 'node:path';
import { endingOf, FORMATS, type Format } from '../report/report';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { OUTPUT_OPTIONS } from './output';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  json: 'boolean',
  csv: 'boolean',
  html: 'boolean',
  svg: 'boolean',
  'run-list': 'boolean',
  ics: 'boolean',
  plan: 'boolean',
  best: 'boolean',
  now: 'string',
  'max-moves': 'string',
  moves: 'boolean',
  explain: 'boolean',
  remedies: 'boolean',
  'save-plan': 'boolean',
  semicolons: 'boolean',
  positions: 'boolean',
  published: 'boolean',
  counts: 'boolean',
  'what-if': 'boolean',
  sensitivity: 'boolean',
  after: 'string',
  'time-limit': 'string',
  effort: 'string',
  seed: 'string',
  stats: 'boolean',
} as const;
const ANALYSES = ['positions', 'counts', 'what-if', 'sensitivity', 'moves', 'explain', 'remedies'] as const;
const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/i;

export interface Request {
  file: string;
  output?: string;
  format?: Format;
  after?: number;
  now?: string;
  maxMoves?: number;
  timeLimit?: number;
  effort?: number;
  seed?: number;
  wants: Partial<
    Record<
      | (typeof ANALYSES)[number]
      | 'published'
      | 'plan'
      | 'best'
      | 'save-plan'
      | 'semicolons'
      | 'stats'
      | 'force',
      true
    >
  >;
}

export function readRequest(args: string[]): Request {
  const { files, options } = readArguments(args, OPTIONS);
  const formats = FORMATS.filter((format) => options[format]);
  const format = formats.at(0) ?? formatOfFile(options.output);
  const analysis = ANALYSES.find((name) => options[name]);
  if (formats.length > 1)
    throw new UsageError(
      `${formatList(formats.map((name) => `--${name}`))} cannot go together. Choose one format.`,
    );
  if (options.published && !options.positions)
    throw new UsageError('--published adds to --positions. Give both.');
  if (analysis && format && format !== 'json' && format !== 'html') {
    throw new UsageError(
      `${format === 'run-list' ? 'A run list' : format.toUpperCase()} holds only the schedule, so --${analysis} has no place in it. Use --json, --html or the table.`,
    );
  }
  if (options.semicolons && format !== 'csv')
    throw new UsageError('--semicolons is for CSV. Add --csv, or leave it out.');
  if ((options.plan || options.best) && format !== 'run-list' && format !== 'ics')
    throw new UsageError(
      `--${options.plan ? 'plan' : 'best'} chooses the schedule for --run-list or --ics. The other formats hold the ${options.plan ? 'plan' : 'best schedule'} anyway.`,
    );
  if (options['save-plan'] && files[0] === '-')
    throw new UsageError('--save-plan needs a file to write into, and cannot use standard input.');
  const againstPlan = (['best', 'save-plan'] as const).find((name) => options[name]);
  if (options.plan && againstPlan)
    throw new UsageError(
      `--plan gives the file's plan, so it cannot go with --${againstPlan}. Leave one out.`,
    );
  const ofAnyMoves = ANALYSES.find((name) => name !== 'moves' && name !== 'explain' && options[name]);
  if (options['max-moves'] !== undefined && ofAnyMoves)
    throw new UsageError(
      `--${ofAnyMoves} allows any number of moves, so it cannot go with --max-moves. Leave one out.`,
    );
  const ofOptimum = ANALYSES.find((name) => name !== 'positions' && options[name]);
  if (options.after !== undefined && ofOptimum)
    throw new UsageError(
      `--${ofOptimum} describes the optimum, so it cannot go with --after. Leave one out.`,
    );
  return {
    file: onlyFile(files, 'solve'),
    output: options.output,
    format,
    after: numberOption('--after', options.after, /^\d+$/, 'a position: a whole number from 1'),
    now: options.now,
    maxMoves: numberOption('--max-moves', options['max-moves'], /^\d{1,15}$/, 'a whole number from 0'),
    timeLimit: timeLimitOption(options['time-limit']),
    effort: numberOption(
      '--effort',
      options.effort,
      /^(?=.*[1-9])\d{1,9}(?:\.\d+)?$/,
      'a number above 0, where 1 is the usual work',
    ),
    seed: numberOption('--seed', options.seed, /^\d{1,15}$/, 'a whole number from 0, of up to 15 digits'),
    wants: options,
  };
}

/** Text with no format of its own is the table. */
function formatOfFile(output = ''): Format | undefined {
  const ending = extname(output).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const ownEndings = FORMATS.filter((name) => endingOf(name) === name);
  const format = ownEndings.find((name) => name === ending);
  if (format || ending === 'txt' || ending === '') return format;
  const endings = formatList(
    [...ownEndings, 'txt'].map((name) => `.${name}`),
    'or',
  );
  throw new UsageError(
    `--output ends in .${ending}, which is no format of a result. End it in ${endings}, or give the format's flag.`,
  );
}

export function timeLimitOption(value: string | undefined): number | undefined {
  return numberOption('--time-limit', value, DECIMAL, 'a number of seconds, such as 2.5');
}

function numberOption(
  name: string,
  value: string | undefined,
  pattern: RegExp,
  wanted: string,
): number | undefined {
  if (value === undefined) return undefined;
  if (pattern.test(value)) return Number(value);
  throw new UsageError(`${name} is ${quote(value)}. Give ${wanted}.`);
}
