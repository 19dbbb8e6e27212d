import { basename, extname } from 'node:path';
import { countCosts } from '../analysis/counts';
import { machineCosts } from '../analysis/machineCounts';
import { positionCosts, whyNoPositions, whyNoPublished } from '../analysis/positions';
import { analyseSensitivity } from '../analysis/sensitivity';
import { boundedDecisionOf } from '../model/answer';
import { InputError } from '../model/errors';
import type { Problem } from '../model/problem';
import { renderAs } from '../report/exports/formats';
import { renderTerminal } from '../report/exports/terminal';
import { endingOf, FORMATS, NO_CALENDAR, titleOf, type Format, type Report } from '../report/report';
import { answerProblem } from '../solver/solve';
import type { RunStage } from '../solver/stages';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { reportingOn } from './io';
import { load, solveAndTell } from './load';
import { OUTPUT_OPTIONS, writerTo } from './output';
import { SearchWatch } from './searchWatch';
import { Stats } from './stats';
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
const ANALYSES = ['positions', 'counts', 'what-if', 'sensitivity'] as const;
const DECIMAL = /^(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/i;

interface Request {
  file: string;
  output?: string;
  format?: Format;
  after?: number;
  timeLimit?: number;
  effort?: number;
  seed?: number;
  wants: Partial<
    Record<(typeof ANALYSES)[number] | 'published' | 'plan' | 'semicolons' | 'stats' | 'force', true>
  >;
}

export async function solveCommand(args: string[]): Promise<number> {
  const request = readRequest(args);
  const write = await writerTo(
    request.output,
    request.file,
    request.wants.force ? undefined : holdsUsersWork,
  );
  return reportingOn(request.file, async () => {
    const stats = new Stats();
    const report = await makeReport(request, stats).catch((error: unknown) => {
      // These options do not suit this instance, which itself is sound.
      throw error instanceof InputError && error.code === 'bad-option'
        ? new UsageError(error.message.replace('"after"', '--after'))
        : error;
    });
    if (!report) return 1;
    await stats.timeAsync('Writing', async () =>
      write(request.format ? await renderAs(request.format, report) : renderTerminal(report)),
    );
    if (request.wants.stats) process.stderr.write(stats.render());
    return 0;
  });
}

async function holdsUsersWork(path: string): Promise<string | undefined> {
  const work = await (await import('./usersWork')).usersWorkIn(path);
  return work && `holds ${work}, which the result would destroy`;
}

function readRequest(args: string[]): Request {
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
  if (options.plan && format !== 'run-list' && format !== 'ics')
    throw new UsageError(
      '--plan chooses the schedule for --run-list or --ics. The other formats hold the plan anyway.',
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
    timeLimit: numberOption(
      '--time-limit',
      options['time-limit'],
      DECIMAL,
      'a number of seconds, such as 2.5',
    ),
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

function refuseMeaningless(problem: Problem, { wants, format }: Request): void {
  if (format === 'ics' && !problem.calendar)
    throw new UsageError(`--ics has no meaning here. ${NO_CALENDAR}`);
  if (wants.plan && !problem.plan)
    throw new UsageError('--plan has no meaning here. The instance has no "plan".');
  const reasons = { published: whyNoPublished(problem), positions: whyNoPositions(problem) };
  for (const name of ['published', 'positions'] as const) {
    if (wants[name] && reasons[name]) throw new UsageError(`--${name} has no meaning here. ${reasons[name]}`);
  }
}

async function makeReport(request: Request, stats: Stats): Promise<Report | undefined> {
  const { file, after, timeLimit, effort, seed, wants } = request;
  const document = await stats.timeAsync('Reading', () => load(file));
  const { problem } = document;
  if (!problem) return undefined;
  refuseMeaningless(problem, request);
  const watch = new SearchWatch();
  try {
    const options = { timeLimit, effort, seed, shouldStop: watch.shouldStop };
    const watched = { ...options, after, onStage: stats.add, onProgress: watch.showing('Searching') };
    const answer = solveAndTell(file, document, problem, () =>
      watch.during('Searching', () => answerProblem(problem, watched, watch.showing('Without maintenance'))),
    );
    if (!answer) return undefined;
    const best = boundedDecisionOf(answer.solution);
    const run: RunStage = (name, task) => stats.time(name, () => watch.during(name, task));
    return {
      title: titleOf(problem, file === '-' ? undefined : basename(file)),
      handsOutPlan: wants.plan,
      hasSemicolons: wants.semicolons,
      problem,
      answer,
      positions: wants.positions && run('Positions', () => positionCosts(problem, wants.published, options)),
      counts: wants.counts && run('Counts', () => countCosts(problem, best, options)),
      whatIf: wants['what-if'] && run('What-if', () => machineCosts(problem, best, options)),
      sensitivity: wants.sensitivity && run('Sensitivity', () => analyseSensitivity(problem, best, options)),
    };
  } finally {
    await watch.close();
  }
}
