import { quoteFromScratch, withoutDecisions } from '../analysis/quote/quote';
import { isValid, type ValidDocument } from '../editing/week/fieldEdits';
import { readOrder } from '../editing/week/quotedOrder';
import { InputError } from '../model/errors';
import type { NewOrder, Quote, TypedOrder } from '../model/newOrder';
import type { Problem } from '../model/problem';
import { datesToShow, QUOTE_LABELS, quoteDetails, quotedPhrase } from '../report/promises';
import { escaped } from '../text/printable';
import { reportingOn } from './io';
import { loadAt } from './loadAt';
import { SearchWatch } from './searchWatch';
import { timeLimitOption } from './solveRequest';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  time: 'string',
  family: 'string',
  setup: 'string',
  release: 'string',
  machine: 'string',
  now: 'string',
  'time-limit': 'string',
  json: 'boolean',
} as const;

const FLAGS = { time: '--time', setup: '--setup', release: '--release', machine: '--machine' };

export async function quoteCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const file = onlyFile(files, 'quote');
  const { time, family, setup, release, machine, now } = options;
  if (time === undefined)
    throw new UsageError('Say how long the order takes, such as --time 90 or --time "1 h 30 min".');
  const timeLimit = timeLimitOption(options['time-limit']);
  return reportingOn(file, async () => {
    const { document } = await loadAt(file, now);
    if (!isValid(document)) return 1;
    const { problem } = document;
    const order = orderOf(document, {
      time,
      family,
      setup,
      release,
      machines: machine === undefined ? undefined : machinesIn(problem, machine),
    });
    const watch = new SearchWatch();
    try {
      const quote = watch.during('Quoting', () =>
        quoteFromScratch(problem, order, { timeLimit, shouldStop: watch.shouldStop }, ({ harmless }) =>
          watch.rename(`So far ${quotedPhrase(problem, harmless)} without harm`),
        ),
      );
      process.stdout.write(
        options.json
          ? `${JSON.stringify(withoutDecisions(quote), undefined, 2).split('\n').map(escaped).join('\n')}\n`
          : linesOf(problem, quote),
      );
      return 0;
    } finally {
      await watch.close();
    }
  });
}

/** A machine's own id may hold a comma. */
function machinesIn({ machines }: Problem, list: string): string[] {
  return machines.some(({ id }) => id === list) ? [list] : list.split(',').map((name) => name.trim());
}

function orderOf(document: ValidDocument, typed: TypedOrder): NewOrder {
  try {
    return readOrder(document, typed, FLAGS);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}

function linesOf(problem: Problem, quote: Quote): string {
  return datesToShow(quote)
    .map(
      (key) =>
        `${QUOTE_LABELS[key]}: ${quotedPhrase(problem, quote[key])}.\n  ${quoteDetails(problem, quote[key])}\n`,
    )
    .join('');
}
