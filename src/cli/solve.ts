import { basename } from 'node:path';
import { countCosts } from '../analysis/counts';
import { positionCosts, whyNoPositions, whyNoPublished } from '../analysis/positions';
import { analyseSensitivity } from '../analysis/sensitivity';
import { boundedDecisionOf } from '../model/answer';
import { InputError } from '../model/errors';
import type { Problem } from '../model/problem';
import { renderAs } from '../report/exports/formats';
import { renderTerminal } from '../report/exports/terminal';
import { FORMATS, type Format, type Report } from '../report/report';
import { answerProblem } from '../solver/solve';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { print, reportingOn } from './io';
import { load, solveAndTell } from './load';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  json: 'boolean',
  csv: 'boolean',
  html: 'boolean',
  svg: 'boolean',
  positions: 'boolean',
  published: 'boolean',
  counts: 'boolean',
  sensitivity: 'boolean',
  after: 'string',
  'time-limit': 'string',
} as const;
const ANALYSES = ['positions', 'counts', 'sensitivity'] as const;

interface Request {
  file: string;
  format?: Format;
  after?: number;
  timeLimit?: number;
  wants: Partial<Record<(typeof ANALYSES)[number] | 'published', true>>;
}

export async function solveCommand(args: string[]): Promise<number> {
  const request = readRequest(args);
  return reportingOn(request.file, async () => {
    const report = await makeReport(request).catch((error: unknown) => {
      // These options do not suit this instance, which itself is sound.
      throw error instanceof InputError && error.code === 'bad-option'
        ? new UsageError(error.message.replace('"after"', '--after'))
        : error;
    });
    if (!report) return 1;
    await print(request.format ? await renderAs(request.format, report) : renderTerminal(report));
    return 0;
  });
}

function readRequest(args: string[]): Request {
  const { files, options } = readArguments(args, OPTIONS);
  const formats = FORMATS.filter((format) => options[format]);
  const [format] = formats;
  const analysis = ANALYSES.find((name) => options[name]);
  if (formats.length > 1)
    throw new UsageError(
      `${formatList(formats.map((name) => `--${name}`))} cannot go together. Choose one format.`,
    );
  if (options.published && !options.positions)
    throw new UsageError('--published adds to --positions. Give both.');
  if (analysis && (format === 'csv' || format === 'svg')) {
    throw new UsageError(
      `--${format} holds only the schedule, so --${analysis} has no place in it. Use --json, --html or the table.`,
    );
  }
  if (options.after !== undefined && (options.counts || options.sensitivity)) {
    throw new UsageError(
      '--counts and --sensitivity describe the optimum, so they cannot go with --after. Leave one out.',
    );
  }
  return {
    file: onlyFile(files, 'solve'),
    format,
    after: numberOption('--after', options.after, /^\d+$/, 'a position: a whole number from 1'),
    timeLimit: numberOption(
      '--time-limit',
      options['time-limit'],
      /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/i,
      'a number of seconds, such as 2.5',
    ),
    wants: options,
  };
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

function refuseMeaningless(problem: Problem, { wants }: Request): void {
  const reasons = { published: whyNoPublished(problem), positions: whyNoPositions(problem) };
  for (const name of ['published', 'positions'] as const) {
    if (wants[name] && reasons[name]) throw new UsageError(`--${name} has no meaning here. ${reasons[name]}`);
  }
}

async function makeReport(request: Request): Promise<Report | undefined> {
  const { file, after, timeLimit, wants } = request;
  const document = await load(file);
  const { problem } = document;
  if (!problem) return undefined;
  refuseMeaningless(problem, request);
  const answer = solveAndTell(file, document, problem, () => answerProblem(problem, { after, timeLimit }));
  if (!answer) return undefined;
  const best = boundedDecisionOf(answer.solution);
  return {
    title: problem.name ?? (file === '-' ? 'Instance' : basename(file)),
    problem,
    answer,
    positions: wants.positions && positionCosts(problem, wants.published),
    counts: wants.counts && countCosts(problem, best, { timeLimit }),
    sensitivity: wants.sensitivity && analyseSensitivity(problem, best, { timeLimit }),
  };
}
